# The two functions of the package. docs/gap.md describes them.

# A record keyed by places, as a list of pairs: the primes in order, and then infinity.
SCHURCERT.ByPlace := record -> Set(RecNames(record), function(place)
  if place = "inf" then return [infinity, record.(place)]; fi;
  return [Int(place), record.(place)];
end);

SCHURCERT.Proof := function(chi)
  local table, number, run, byName;
  if not IsClassFunction(chi) or not IsOrdinaryTable(UnderlyingCharacterTable(chi)) then
    ErrorNoReturn("<chi> must be an ordinary character, such as Irr(G)[2]");
  fi;
  table := UnderlyingCharacterTable(chi);
  number := Position(Irr(table), chi);
  if number = fail then ErrorNoReturn("<chi> must be irreducible"); fi;
  run := SCHURCERT.Prove(SCHURCERT.TableDocument(table), number);
  if not IsBound(run.entry) then
    ErrorNoReturn("schurcert failed with exit status ", run.status, ", for the cause that it printed");
  fi;
  # By name, schurcert has the library's related tables too. Its copy of the library may not be the user's.
  if run.status = 3 and IsPackageMarkedForLoading("ctbllib", "") and ValueGlobal("IsLibraryCharacterTableRep")(table) then
    byName := SCHURCERT.Prove(Concatenation("CharacterTable(", SCHURCERT.Json(Identifier(table)), ")"), number);
    if IsBound(byName.entry)
        and SCHURCERT.IsStoredTable(SCHURCERT.FromJson(byName.certificate).subjects[1].table, table) then
      run := byName;
    fi;
  fi;
  return rec(certificate := run.certificate, indices := rec(
    index := run.entry.index,
    localIndices := SCHURCERT.ByPlace(run.entry.("local")),
    open := SCHURCERT.ByPlace(run.entry.open)));
end;

InstallGlobalFunction(SchurIndices, chi -> SCHURCERT.Proof(chi).indices);

InstallGlobalFunction(SchurCertificate, function(chi, file)
  local proof;
  if not IsString(file) or IsEmpty(file) then ErrorNoReturn("<file> must be the name of a file"); fi;
  proof := SCHURCERT.Proof(chi);
  if FileString(UserHomeExpand(file), proof.certificate) = fail then ErrorNoReturn("cannot write to ", file); fi;
  return proof.indices;
end);
