# Prints a subgroup as JSON, on as few points as can be. The fusion maps the classes of its table, and counts from 1.
PrintSubgroup := function(H, fusion, name, source)
  local small, written;
  small := MinimalFaithfulPermutationRepresentation(H);
  written := list -> JoinStringsWithSeparator(
    List(list, g -> Concatenation("\n    \"", ReplacedString(String(Image(small, g)), " ", ""), "\"")), ",");
  SetPrintFormattingStatus("*stdout*", false);
  Print("{\n  \"name\": \"a subgroup of order ", Size(H), "\",\n  \"in\": \"", name, "\",\n  \"source\": \"", source,
    "\",\n  \"generators\": [", written(MinimalGeneratingSet(H)),
    "\n  ],\n  \"representatives\": [", written(List(ConjugacyClasses(CharacterTable(H)), Representative)),
    "\n  ],\n  \"fusion\": ", fusion, "\n}\n");
end;;
