# Prints a subgroup as JSON, on as few points as can be. The fusion maps the classes of its table, and counts from 1.
PrintSubgroup := function(H, fusion)
  local small, written;
  small := MinimalFaithfulPermutationRepresentation(H);
  written := list -> List(list, g -> ReplacedString(String(Image(small, g)), " ", ""));
  SetPrintFormattingStatus("*stdout*", false);
  Print("{\"order\": ", Size(H), ",\n\"generators\": ", written(MinimalGeneratingSet(H)),
    ",\n\"representatives\": ", written(List(ConjugacyClasses(CharacterTable(H)), Representative)),
    ",\n\"fusion\": ", fusion, "}\n");
end;;
