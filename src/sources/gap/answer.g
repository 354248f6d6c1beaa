# Answers one request with one line of JSON. This file is read first: the others add to Requests.
SetPrintFormattingStatus("*stdout*", false);
Schurcert := rec(Requests := rec());;

# All are loaded at once, since a package adds methods, and an answer must not depend on earlier requests.
Schurcert.packages := Filtered(["smallgrp", "transgrp", "primgrp", "ctbllib"],
  name -> LoadPackage(name, false) = true);;

# Gives up a request for a cause that is not a fault.
Schurcert.Refuse := function(refusal)
  JUMP_TO_CATCH(refusal);
end;;

# Says how far a long request has got. The total is 0 where there is nothing to count.
Schurcert.Stage := function(stage, done, total)
  Print("\n@stage ", done, " ", total, " ", stage, "\n");
end;;

# The version of a package that a request needs.
Schurcert.Need := function(package)
  if not package in Schurcert.packages then Schurcert.Refuse(rec(missing := package)); fi;
  return GAPInfo.PackagesLoaded.(package)[2];
end;;

Schurcert.Json := function(x)
  local join;
  join := items -> JoinStringsWithSeparator(items, ",");
  if IsInt(x) and AbsInt(x) < 2^53 then
    return String(x);
  elif IsCyc(x) then
    return Concatenation("\"", String(x), "\"");
  elif x = fail then
    return "null";
  elif IsRecord(x) then
    return Concatenation("{", join(List(Set(RecNames(x)),
      name -> Concatenation("\"", name, "\":", Schurcert.Json(x.(name))))), "}");
  elif IsString(x) and Length(x) > 0 then
    return Concatenation("\"", ReplacedString(ReplacedString(x, "\\", "\\\\"), "\"", "\\\""), "\"");
  elif ForAll(x, n -> n in [0 .. 65535]) then
    return Concatenation("[", join(List(x, String)), "]");
  fi;
  return Concatenation("[", join(List(x, Schurcert.Json)), "]");
end;;

Schurcert.Reseed := function()
  Reset(GlobalMersenneTwister, 1);
  Reset(GlobalRandomSource, 1);
end;;

Schurcert.Answer := function(request, arguments)
  local outcome, reply;
  Schurcert.Reseed();
  outcome := CALL_WITH_CATCH(Schurcert.Requests.(request), arguments);
  if outcome[1] then reply := rec(result := outcome[2]); else reply := outcome[2]; fi;
  Print("\n@schurcert ", Schurcert.Json(reply), "\n");
end;;

# A table as a certificate stores it.
Schurcert.StoredTable := function(table, rows)
  local values, powerMaps, p;
  values := Union(rows);
  powerMaps := rec();
  for p in PrimeDivisors(Size(table)) do powerMaps.(p) := PowerMap(table, p) - 1; od;
  return rec(
    order := Size(table), orders := OrdersClassRepresentatives(table), sizes := SizesConjugacyClasses(table),
    powerMaps := powerMaps, values := List(values, String),
    characters := List(rows, row -> List(row, value -> PositionSorted(values, value) - 1)));
end;;
