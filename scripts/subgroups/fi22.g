# Constructs the subgroup of 6.Fi22.2 that decides its character of degree 5189184, with its class fusion.
# docs/census.md explains the argument.
# Usage: gap -q -b -o 4g scripts/subgroups/print.g scripts/subgroups/fi22.g < /dev/null
LoadPackage("ctbllib", false);;

# The group Y332 of the ATLAS, 2 x 2.Fi22, with the symmetry of its diagram as generator 10, on the cosets of Y322.
CoxeterImage := function()
  local g, edges, relators, pair, swap, cosets;
  g := GeneratorsOfGroup(FreeGroup(10));
  edges := [[1, 2], [2, 3], [3, 4], [1, 5], [5, 6], [6, 7], [1, 8], [8, 9]];
  swap := [1, 5, 6, 7, 2, 3, 4, 8, 9];
  relators := Concatenation(List(g, x -> x^2), List([1 .. 9], i -> g[i]^g[10] * g[swap[i]]));
  for pair in Combinations([1 .. 9], 2) do Add(relators, Product(g{pair})^(2 + Number(edges, e -> e = pair))); od;
  Add(relators, Product(g{[1, 2, 3, 1, 5, 6, 1, 8, 9]})^10);
  cosets := CosetTableFromGensAndRels(g, relators, g{[1, 2, 3, 4, 5, 6, 8, 9]} : max := 3000000);
  return List([1 .. 10], i -> PermList(cosets[2 * i - 1]));
end;;

# The map onto Fi22.2, which permutes its 3510 transpositions, and so their sets of fixed points.
OntoTranspositions := function(G, transposition)
  local sets, images;
  sets := Set(Orbit(G, Difference(MovedPoints(G), MovedPoints(transposition)), OnSets));
  images := List(GeneratorsOfGroup(G), g -> PermList(List(sets, set -> PositionSorted(sets, OnSets(set, g)))));
  return GroupHomomorphismByImagesNC(G, Group(images), GeneratorsOfGroup(G), images);
end;;

# With w central of order 3 in 6.Fi22, <wt>S lies in 6.Fi22.2 and maps isomorphically to this group <t>S.
Normalising := function(G, onto, t)
  local inner, S;
  inner := Set(Orbit(Group(GeneratorsOfGroup(G){[1 .. 8]}), 1));
  S := PreImage(onto, SylowSubgroup(Normalizer(Image(onto), Group(Image(onto, t))), 2));
  return ClosureGroup(SubgroupProperty(S, g -> (t^g = t) = (1^g in inner)), t);
end;;

PermutationCharacterOn := function(name, table)
  local sub, characters;
  sub := CharacterTable(name);
  characters := Set(PossibleClassFusions(sub, table),
    map -> InducedClassFunctionsByFusionMap(sub, table, [TrivialCharacter(sub)], map)[1]);
  if Length(characters) <> 1 then Error("the permutation character on ", name, " is not determined"); fi;
  return characters[1];
end;;

FusionsWithin := function(sub, table, choices)
  return PossibleClassFusions(sub, table, rec(fusionmap := Parametrized(TransposedMat(List(choices,
    list -> List([1 .. Maximum(List(choices, Length))], i -> list[Minimum(i, Length(list))]))))));
end;;

# The fusion into 2.Fi22.2, from the element orders and the numbers of fixed points in both actions.
DoubleCoverFusion := function(sub, elements, onto)
  local table, simple, pi, rho, matches, fusions;
  table := CharacterTable("2.Fi22.2");
  simple := CharacterTable("Fi22.2");
  pi := PermutationCharacterOn("O7(3)", table);
  rho := PermutationCharacterOn("2.U6(2).2", simple){GetFusionMap(table, simple)};
  matches := function(g, c)
    return Order(g) = OrdersClassRepresentatives(table)[c] and pi[c] = pi[1] - NrMovedPoints(g)
      and rho[c] = rho[1] - NrMovedPoints(Image(onto, g));
  end;
  fusions := FusionsWithin(sub, table, List(elements, g -> Filtered([1 .. Length(pi)], c -> matches(g, c))));
  if Length(fusions) <> 1 then Error("the fusion into 2.Fi22.2 is not determined"); fi;
  return fusions[1];
end;;

# Its lift to 6.Fi22.2. Of the two classes above t, that of wt is the one that no inner element inverts.
LiftedFusion := function(sub, fusion, table)
  local down, orders, sizes, isLift, fusions;
  down := GetFusionMap(table, CharacterTable("2.Fi22.2"));
  orders := OrdersClassRepresentatives(table);
  sizes := SizesConjugacyClasses(table);
  isLift := function(i, c)
    local x;
    if orders[c] <> OrdersClassRepresentatives(sub)[i] then return false; fi;
    if orders[c] mod 3 <> 0 then return true; fi;
    x := PowerMap(table, orders[c] / 3, c);
    return sizes[x] = Maximum(sizes{Positions(down, down[x])});
  end;
  fusions := FusionsWithin(sub, table,
    List([1 .. Length(fusion)], i -> Filtered(Positions(down, fusion[i]), c -> isLift(i, c))));
  if Length(RepresentativesFusions(sub, fusions, table)) <> 1 then Error("the lift is not determined"); fi;
  return fusions[1];
end;;

# A subgroup that is minimal among those on which theta has a rational constituent of odd multiplicity.
Descend := function(H, theta)
  local M;
  for M in MaximalSubgroupClassReps(H) do
    if ForAny(Irr(M), eta -> Conductor(eta) = 1 and IsOddInt(ScalarProduct(Restricted(theta, M), eta))) then
      return Descend(M, Restricted(theta, M));
    fi;
  od;
  return H;
end;;

Main := function()
  local y, G, onto, toPc, U, elements, table, fusion, H;
  y := CoxeterImage();
  G := Group(Concatenation(List([2 .. 9], i -> y[1] * y[i]), [y[10]]));
  StabChain(G, rec(size := Size(CharacterTable("2.Fi22.2"))));
  onto := OntoTranspositions(G, y[1]);
  toPc := IsomorphismPcGroup(Normalising(G, onto, y[8] * y[9]));
  U := Image(toPc);
  elements := List(ConjugacyClasses(CharacterTable(U)), c -> PreImagesRepresentative(toPc, Representative(c)));
  table := CharacterTable("6.Fi22.2");
  fusion := LiftedFusion(CharacterTable(U), DoubleCoverFusion(CharacterTable(U), elements, onto), table);
  H := Descend(U, Character(U, First(Irr(table), chi -> chi[1] = 5189184){fusion}));
  PrintSubgroup(H, fusion{FusionConjugacyClasses(CharacterTable(H), CharacterTable(U))});
end;;

Main();
