# Writes groups.jsonl, the groups and tables that the checker's tests build certificates from:
#     gap -q -b groups.g < /dev/null > groups.jsonl
# The tests refer to classes and characters by position, so they must be read again if those change.
SetPrintFormattingStatus("*stdout*", false);

Bare := x -> Filtered(String(x), c -> c <> ' ');
Strings := l -> Concatenation("[", JoinStringsWithSeparator(List(l, x -> Concatenation("\"", Bare(x), "\""))), "]");

Emit := function(name, generators)
  local G, t, order, rows, values, maps;
  G := GroupWithGenerators(generators, ());
  t := CharacterTable(G);
  order := [1 .. NrConjugacyClasses(t)];
  SortBy(order, c -> [OrdersClassRepresentatives(t)[c], SizesConjugacyClasses(t)[c], c]);
  rows := List(Irr(t), chi -> ValuesOfClassFunction(chi){order});
  SortBy(rows, row -> [row[1], Conductor(row), -row]);
  values := Set(Concatenation(rows));
  maps := List(PrimeDivisors(Size(G)), p -> Concatenation("\"", String(p), "\":",
    Bare(List(order, c -> Position(order, PowerMap(t, p)[c]) - 1))));
  Print("{\"name\":\"", name, "\",\"generators\":", Strings(generators),
    ",\"representatives\":", Strings(List(ConjugacyClasses(t){order}, Representative)),
    ",\"table\":{\"order\":", Size(G), ",\"orders\":", Bare(OrdersClassRepresentatives(t){order}),
    ",\"sizes\":", Bare(SizesConjugacyClasses(t){order}), ",\"powerMaps\":{", JoinStringsWithSeparator(maps),
    "},\"values\":", Strings(values),
    ",\"characters\":", Bare(List(rows, row -> List(row, v -> Position(values, v) - 1))), "}}\n");
end;;

Small := id -> Image(SmallerDegreePermutationRepresentation(Image(IsomorphismPermGroup(SmallGroup(id)))));;

# "G/Z" is G modulo its centre, with matching generators. "G>1", "G>2", … are the maximal subgroups, largest first.
EmitSmall := function(name, id, extras)
  local G, generators, maximal, i, map;
  G := Small(id);
  generators := SmallGeneratingSet(G);
  Emit(name, generators);
  if 'Z' in extras then
    map := NaturalHomomorphismByNormalSubgroup(G, Centre(G));
    map := map * IsomorphismPermGroup(Image(map));
    Emit(Concatenation(name, "/Z"), List(generators, g -> Image(map, g)));
  fi;
  if '>' in extras then
    maximal := ShallowCopy(MaximalSubgroupClassReps(G));
    SortBy(maximal, H -> -IdGroup(H));
    for i in [1 .. Length(maximal)] do
      Emit(Concatenation(name, ">", String(i)), SmallGeneratingSet(maximal[i]));
    od;
  fi;
end;;

for entry in [
  ["C1", [1, 1], ""], ["C2", [2, 1], ""], ["C3", [3, 1], ""], ["C4", [4, 1], ""], ["V4", [4, 2], ""],
  ["C5", [5, 1], ""], ["S3", [6, 1], ">"], ["C6", [6, 2], ""], ["C8", [8, 1], ""], ["D8", [8, 3], ">Z"],
  ["Q8", [8, 4], ">Z"], ["C9", [9, 1], ""], ["C3^2", [9, 2], ""], ["D10", [10, 1], ""], ["Q12", [12, 1], ">Z"],
  ["C12", [12, 2], ""], ["A4", [12, 3], ">"], ["D14", [14, 1], ""], ["M16", [16, 6], ""], ["SD16", [16, 8], ">"],
  ["Q16", [16, 9], ">Z"], ["Q8xC2", [16, 12], ">Z"], ["Q20", [20, 1], ""], ["F20", [20, 3], ""], ["F21", [21, 1], ""],
  ["3:8", [24, 1], ""], ["SL(2,3)", [24, 3], ">Z"], ["Q24", [24, 4], ">"], ["Q8xC3", [24, 11], ">"],
  ["S4", [24, 12], ">"], ["3^3", [27, 3], ""], ["Q28", [28, 1], ""], ["8:V4", [32, 43], ""], ["8.V4", [32, 44], ""],
  ["Q36", [36, 1], ""], ["5:8", [40, 3], ""], ["24:2", [48, 6], ""], ["D8:S3", [48, 15], ">"], ["D8.S3", [48, 16], ""],
  ["Q8:S3", [48, 17], ">"], ["Q8.S3", [48, 18], ""], ["D16xC3", [48, 25], ""], ["2.S4", [48, 28], ">"],
  ["GL(2,3)", [48, 29], ">"], ["Q8xS3", [48, 40], ">"], ["Q8xC7", [56, 10], ""], ["A5", [60, 5], ""],
  ["7:9", [63, 1], ">"], ["16.4", [64, 46], ""], ["5:16", [80, 3], ""], ["D8:D10", [80, 15], ""],
  ["Q8xD10", [80, 41], ""], ["3:(C4wrC2)", [96, 32], ""], ["3:D32", [96, 33], ""], ["24.V4", [96, 118], ""],
  ["D8:D14", [112, 14], ""], ["SL(2,5)", [120, 5], ""], ["Q8xD18", [144, 43], ""], ["Q8:F20", [160, 84], ""],
  ["Q8xF20", [160, 209], ""], ["Q8.F20", [160, 208], ""],
  ["C2^3", [8, 5], ""], ["D8xS3", [48, 38], ""], ["Q8:D10", [80, 17], ""], ["9:6", [54, 6], ""],
  ["C10", [10, 2], ""], ["D20", [20, 4], ""],
] do
  CallFuncList(EmitSmall, entry);
od;
Emit("5:(C2wrC4)", [(1,2)(10,13)(11,12), (1,3,5,7)(2,4,6,8)(10,11,13,12), (9,10,11,12,13)]);
Emit("A8", [(1,2,3,4,5,6,7), (6,7,8)]);
EmitSmall("GL(2,3)xC3", [144, 122], "");
