# A group past the limits of our own kernel. Only the latest is kept, as Schurcert.large.

Schurcert.Permutation := images -> PermList(images + 1);;

# Counting the classes of a huge group can take for ever, so cheap lower bounds come first.
Schurcert.HasMoreClassesThan := function(group, limit)
  if IsNaturalSymmetricGroup(group) or IsNaturalAlternatingGroup(group) then
    if NrPartitions(Minimum(NrMovedPoints(group), 100)) > 2 * limit then return true; fi;
  fi;
  return Index(group, DerivedSubgroup(group)) > limit or NrConjugacyClasses(group) > limit;
end;;

Schurcert.Requests.largeGroup := function(generators, maxClasses)
  local group;
  Unbind(Schurcert.large);
  group := Group(List(generators, Schurcert.Permutation), ());
  if Schurcert.HasMoreClassesThan(group, maxClasses) then return fail; fi;
  Schurcert.large := rec(group := group, table := CharacterTable(group));
  return rec(version := GAPInfo.Version, table := Schurcert.StoredTable(Schurcert.large.table));
end;;

# <x>.S, for x in the class and a Sylow q-subgroup S of the normaliser of <x>.
Schurcert.Requests.cyclicExtension := function(class, q)
  local group, x, sylow;
  group := Schurcert.large.group;
  x := Representative(ConjugacyClasses(Schurcert.large.table)[class + 1]);
  sylow := SylowSubgroup(Normalizer(group, Subgroup(group, [x])), q);
  return List(Concatenation([x], SmallGeneratingSet(sylow)), g -> ListPerm(g, LargestMovedPoint(group)) - 1);
end;;

Schurcert.Requests.classesOf := function(elements)
  local classes, shapes;
  classes := ConjugacyClasses(Schurcert.large.table);
  shapes := List(classes, class -> CycleStructurePerm(Representative(class)));
  return List(List(elements, Schurcert.Permutation), function(x)
    local candidates;
    candidates := Positions(shapes, CycleStructurePerm(x));
    return First(candidates, c -> c = Last(candidates) or x in classes[c]) - 1;
  end);
end;;
