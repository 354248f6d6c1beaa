# Constructs the subgroup of order 48 that decides the character of degree 9504 of 3.McL.2 (Unger, section 8).
# Usage: gap -q -b scripts/subgroups/print.g scripts/subgroups/mcl.g < /dev/null > scripts/subgroups/mcl.json
LoadPackage("ctbllib", false);;

# (3 x 2.A8).2, the elements of S3 x 2.S8 whose two signs agree, for either double cover of S8.
Candidate := function(type)
  local cover, product;
  cover := Image(IsomorphismPermGroup(SchurCoverOfSymmetricGroup(8, 3, type)));
  product := DirectProduct(SymmetricGroup(3), Image(SmallerDegreePermutationRepresentation(cover)));
  return First(LowIndexSubgroups(product, 2), M -> Index(product, M) = 2
    and not ForAny([1, 2], i -> IsSubgroup(M, Image(Embedding(product, i)))));
end;;

# The fusion into 3.McL.2, if this group has the table of the library's maximal subgroup.
MaximalFusion := function(M, table)
  local stated, equivalence;
  stated := CharacterTable("(2.A8x3).2");
  equivalence := TransformingPermutationsCharacterTables(CharacterTable(M), stated);
  if equivalence = fail then return fail; fi;
  return GetFusionMap(stated, table){OnTuples([1 .. NrConjugacyClasses(stated)], equivalence.columns)};
end;;

Main := function()
  local table, M, fusion, chi, class, C, H;
  table := CharacterTable("3.McL.2");
  M := First(List([1, -1], Candidate), M -> MaximalFusion(M, table) <> fail);
  fusion := MaximalFusion(M, table);
  chi := Character(M, First(Irr(table), chi -> chi[1] = 9504){fusion});
  for class in ConjugacyClasses(M) do
    C := Subgroup(M, [Representative(class)]);
    H := ClosureGroup(C, SylowSubgroup(Normalizer(M, C), 2));
    if Size(H) = 48 and ForAny(Irr(H), eta -> Conductor(eta) = 1 and ScalarProduct(Restricted(chi, H), eta) = 805) then
      PrintSubgroup(H, fusion{FusionConjugacyClasses(CharacterTable(H), CharacterTable(M))}, "3.McL.2", Concatenation(
        "the construction of this subgroup, within the maximal subgroup (2.A8x3).2, ",
        "by scripts/subgroups/mcl.g of schurcert"));
      return;
    fi;
  od;
  Error("no such subgroup");
end;;

Main();
