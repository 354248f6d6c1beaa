# GAP's library of character tables. A name arrives as a list of character codes.

Schurcert.LibraryTable := codes -> CharacterTable(List(codes, CharInt));;

# The library's own name for an ordinary table, or fail.
Schurcert.Requests.identify := function(codes)
  local info;
  Schurcert.Need("ctbllib");
  info := LibInfoCharacterTable(List(codes, CharInt));
  if info = fail or not info.firstName in LIBLIST.firstnames then return fail; fi;
  return info.firstName;
end;;

Schurcert.Requests.libraryVersion := function() return Schurcert.Need("ctbllib"); end;;

Schurcert.Requests.table := codes -> Schurcert.StoredTable(Schurcert.LibraryTable(codes));;

# The library also stores maps that are neither: a quotient map followed by an embedding, say.
Schurcert.KindOfFusion := function(from, to, map)
  local kernel;
  if not ForAll(map, IsPosInt) then return fail; fi;
  kernel := Sum(SizesConjugacyClasses(from){Positions(map, 1)});
  if kernel = 1 and Size(to) mod Size(from) = 0 then return "subgroup"; fi;
  if kernel * Size(to) = Size(from) and Length(Set(map)) = NrConjugacyClasses(to) then return "quotient"; fi;
  return fail;
end;;

# The stored fusions from and to a table: smaller groups first, and the nearest in order first.
Schurcert.Requests.fusions := function(codes)
  local table, found, add, name, other;
  table := Schurcert.LibraryTable(codes);
  found := [];
  add := function(from, to)
    local fusion, kind;
    for fusion in Filtered(ComputedClassFusions(from), fusion -> fusion.name = Identifier(to)) do
      kind := Schurcert.KindOfFusion(from, to, fusion.map);
      if kind <> fail then
        Add(found, [[SignInt(Size(other) - Size(table)), AbsInt(Size(other) - Size(table)), name, Length(found)],
          rec(kind := kind, from := Identifier(from), to := Identifier(to), map := fusion.map - 1)]);
      fi;
    od;
  end;
  for name in Union(NamesOfFusionSources(table), List(ComputedClassFusions(table), fusion -> fusion.name)) do
    if name in LIBLIST.firstnames and name <> Identifier(table) then
      other := CharacterTable(name);
      add(other, table);
      add(table, other);
    fi;
  od;
  SortBy(found, pair -> pair[1]);
  return List(found, pair -> pair[2]);
end;;

# The link from the table of which the library builds this one as an isoclinic variant, or fail.
Schurcert.IsoclinicOrigin := function(table)
  local recipe, permutations, origin, map;
  if not HasConstructionInfoCharacterTable(table) then return fail; fi;
  recipe := ConstructionInfoCharacterTable(table);
  if not IsList(recipe) or recipe[1] <> "ConstructIsoclinic" or List(recipe[2], Length) <> [1] then return fail; fi;
  origin := CharacterTable(recipe[2][1][1]);
  map := [1 .. NrConjugacyClasses(table)];
  permutations := Filtered(recipe, IsPerm);
  if Length(permutations) = 2 then map := OnTuples(map, permutations[1]); fi;
  return rec(kind := "isoclinic", from := Identifier(origin), to := Identifier(table), map := map - 1);
end;;

# The library has no list of a table's variants, but names them after it.
Schurcert.Requests.variants := function(codes)
  local table, name, links;
  table := Schurcert.LibraryTable(codes);
  name := Identifier(table);
  links := List(Filtered(LIBLIST.firstnames, other -> other <> name and PositionSublist(other, name) <> fail
      and (StartsWith(other, "Isoclinic(") or StartsWith(other, name))),
    other -> Schurcert.IsoclinicOrigin(CharacterTable(other)));
  links := Filtered(links, link -> link <> fail and link.from = name);
  return Filtered(Concatenation([Schurcert.IsoclinicOrigin(table)], links), link -> link <> fail);
end;;
