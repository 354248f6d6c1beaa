# A character table in schurcert's table format, in the user's own numbering.

# Past this order, schurcert does not compute with generators.
SCHURCERT.maxOrder := 2 * 10^7;

SCHURCERT.Name := function(table)
  local name;
  name := Identifier(table);
  if HasUnderlyingGroup(table) then
    name := "G";
    if HasName(UnderlyingGroup(table)) then name := Name(UnderlyingGroup(table)); fi;
  fi;
  if not IsString(name) or not Length(name) in [1 .. 1000] then return "G"; fi;
  return name;
end;

# Generators and class representatives, on the points from 1 up, or fail if there are too many points.
SCHURCERT.Permutations := function(table)
  local group, toPermutations, points, image;
  group := UnderlyingGroup(table);
  toPermutations := IsomorphismPermGroup(group);
  points := MovedPoints(Image(toPermutations));
  if Length(points) > 65535 then return fail; fi;
  image := g -> Permutation(ImagesRepresentative(toPermutations, g), points);
  return rec(
    generators := List(GeneratorsOfGroup(group), image),
    representatives := List(ConjugacyClasses(table), class -> image(Representative(class))));
end;

SCHURCERT.TableDocument := function(table)
  local document, p;
  document := rec(
    format := "schurcert-table", version := 1, name := SCHURCERT.Name(table),
    source := Concatenation("a session of GAP ", GAPInfo.Version),
    order := Size(table), orders := OrdersClassRepresentatives(table), sizes := SizesConjugacyClasses(table),
    powerMaps := rec(), characters := List(Irr(table), ValuesOfClassFunction));
  for p in PrimeDivisors(Size(table)) do document.powerMaps.(p) := PowerMap(table, p); od;
  if HasUnderlyingGroup(table) and Size(table) <= SCHURCERT.maxOrder then
    document.group := SCHURCERT.Permutations(table);
    if document.group = fail then Unbind(document.group); fi;
  fi;
  return SCHURCERT.Json(document);
end;

# A value of a certificate: a sum of terms like -2*E(5)^3.
SCHURCERT.Cyclotomic := text -> Sum(SplitString(ReplacedString(text, "-", "+-"), "", "+"), function(term)
  local numbers;
  if term[1] = '-' then return -SCHURCERT.Cyclotomic(term{[2 .. Length(term)]}); fi;
  numbers := List(SplitString(term, "", "*E()^"), Int);
  if not 'E' in term then return numbers[1]; fi;
  if term[1] = 'E' then Add(numbers, 1, 1); fi;
  Add(numbers, 1);
  return numbers[1] * E(numbers[2])^numbers[3];
end);

# Whether a table in a certificate is this one, class for class and character for character.
SCHURCERT.IsStoredTable := function(stored, table)
  local values, rows, entry;
  values := List(stored.values, SCHURCERT.Cyclotomic);
  rows := [];
  for entry in stored.characters do
    if IsRecord(entry) then
      Add(rows, GaloisCyc(rows[entry.conjugate + 1], entry.by));
    else
      Add(rows, values{entry + 1});
    fi;
  od;
  return rows = List(Irr(table), ValuesOfClassFunction)
    and ForAll(PrimeDivisors(Size(table)), p -> stored.powerMaps.(p) + 1 = PowerMap(table, p));
end;
