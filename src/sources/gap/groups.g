# Groups from GAP's libraries. A permutation is a list of images from 0. A group that needs too many points is fail.

Schurcert.Invalid := function(parts...)
  Schurcert.Refuse(rec(invalid := Concatenation(List(parts, String))));
end;;

# The generators of a group, renumbered to act on the points that they move.
Schurcert.Generators := function(group)
  local points;
  points := MovedPoints(group);
  return rec(degree := Length(points), generators := List(GeneratorsOfGroup(group),
    g -> List(points, point -> PositionSorted(points, point^g) - 1)));
end;;

# Subgroups are slow to make, so one that grows is kept as a list of elements by depth, with leading exponents -1.
Schurcert.Sifted := function(pcgs, sequence, x)
  local depth;
  depth := DepthOfPcElement(pcgs, x);
  while IsBound(sequence[depth]) do
    x := sequence[depth]^LeadingExponentOfPcElement(pcgs, x) * x;
    depth := DepthOfPcElement(pcgs, x);
  od;
  return x;
end;;

# The closure of such a subgroup with g, unless that holds all of the elements to avoid.
Schurcert.Grown := function(pcgs, sequence, g, avoid)
  local larger, waiting, x, depth, p;
  larger := ShallowCopy(sequence);
  waiting := [g];
  for x in waiting do
    x := Schurcert.Sifted(pcgs, larger, x);
    depth := DepthOfPcElement(pcgs, x);
    if depth > Length(pcgs) then continue; fi;
    p := RelativeOrders(pcgs)[depth];
    larger[depth] := x^(-1 / LeadingExponentOfPcElement(pcgs, x) mod p);
    if ForAll(avoid, y -> IsOne(Schurcert.Sifted(pcgs, larger, y))) then return sequence; fi;
    Add(waiting, x^p);
    Append(waiting, List(Compacted(larger), y -> Comm(x, y)));
  od;
  return larger;
end;;

# A subgroup that does not hold all of these elements, grown greedily.
# Any change in the choices, or in the calls of Random, would change the numbering of the characters.
Schurcert.Avoiding := function(group, avoid)
  local pcgs, sequence, g;
  pcgs := Pcgs(group);
  sequence := [];
  for g in Concatenation(Reversed(pcgs), List([1 .. 2 * Length(pcgs)], i -> Random(group))) do
    sequence := Schurcert.Grown(pcgs, sequence, g, avoid);
  od;
  return SubgroupByPcgs(group, InducedPcgsByPcSequenceNC(pcgs, Compacted(sequence)));
end;;

# A faithful action of a soluble group on few points. Each orbit is on the cosets of a subgroup
# that does not contain a chosen normal subgroup of the kernel so far.
Schurcert.PcAction := function(group)
  local generators, images, kernel, last, normal, stabiliser, cosets, act, g, point, degree;
  # This comes first, or the search for generators may give the group another pcgs.
  kernel := Pcgs(group);
  generators := SmallGeneratingSet(group);
  images := List(generators, g -> []);
  degree := 0;
  while not IsEmpty(kernel) do
    last := Last(kernel);
    normal := [last];
    if ForAny(generators, g -> last^g <> last) then
      normal := GeneratorsOfGroup(NormalClosure(group, Subgroup(group, normal)));
    fi;
    stabiliser := Schurcert.Avoiding(group, normal);
    if degree + Index(group, stabiliser) > 65535 then return fail; fi;
    cosets := RightTransversal(group, stabiliser);
    act := {point, x} -> PositionCanonical(cosets, cosets[point] * x);
    for g in [1 .. Length(generators)] do
      Append(images[g], List([1 .. Length(cosets)], point -> act(point, generators[g]) - 1 + degree));
    od;
    degree := degree + Length(cosets);
    for point in [1 .. Length(cosets)] do
      if ForAny(kernel, x -> act(point, x) <> point) then kernel := StabilizerPcgs(kernel, point, act); fi;
    od;
  od;
  return rec(degree := degree, generators := images);
end;;

Schurcert.InRange := function(number, count, kind)
  if not number in [1 .. count] then Schurcert.Invalid("the ", kind, " are numbered from 1 to ", count); fi;
end;;

Schurcert.Requests.smallGroupCount := function(order)
  Schurcert.Need("smallgrp");
  if order < 1 or order >= 2^60 or not SmallGroupsAvailable(order) then
    Schurcert.Invalid("its library does not have the groups of order ", order,
      " (Debian and Ubuntu keep some orders in the package gap-smallgrp-extra)");
  fi;
  return NrSmallGroups(order);
end;;

Schurcert.SmallGroup := function(order, number)
  local group;
  Schurcert.InRange(number, Schurcert.Requests.smallGroupCount(order), "groups of that order");
  group := SmallGroup(order, number);
  if IsPcGroup(group) then return Schurcert.PcAction(group); fi;
  return Schurcert.Generators(group);
end;;

# The first of these groups, and as many of the next as exist and fit into a fifth of a second.
Schurcert.Requests.smallGroups := function(order, numbers)
  local start, groups, number;
  start := Runtime();
  groups := [];
  for number in numbers do
    if groups <> [] and (Runtime() - start > 200 or not number in [1 .. NrSmallGroups(order)]) then break; fi;
    Schurcert.Reseed();
    Add(groups, Schurcert.SmallGroup(order, number));
  od;
  return groups;
end;;

Schurcert.Requests.TransitiveGroup := function(degree, number)
  Schurcert.Need("transgrp");
  if degree = 1 and number = 1 then return Schurcert.Generators(Group(())); fi;
  if not degree in [2 .. 65535] or not TransitiveGroupsAvailable(degree) then
    Schurcert.Invalid("its library does not have the transitive groups of degree ", degree);
  fi;
  Schurcert.InRange(number, NrTransitiveGroups(degree), "transitive groups of that degree");
  return Schurcert.Generators(TransitiveGroup(degree, number));
end;;

Schurcert.Requests.PrimitiveGroup := function(degree, number)
  Schurcert.Need("primgrp");
  if not degree in [2 .. 65535] or not PrimitiveGroupsAvailable(degree) then
    Schurcert.Invalid("its library does not have the primitive groups of degree ", degree);
  fi;
  Schurcert.InRange(number, NrPrimitiveGroups(degree), "primitive groups of that degree");
  return Schurcert.Generators(PrimitiveGroup(degree, number));
end;;

Schurcert.Requests.PerfectGroup := function(order, number)
  if not order in SizesPerfectGroups() then Schurcert.Invalid("its library has no perfect group of order ", order); fi;
  Schurcert.InRange(number, NumberPerfectLibraryGroups(order), "perfect groups of that order");
  return Schurcert.Generators(PerfectGroup(IsPermGroup, order, number));
end;;

Schurcert.Requests.PcGroupCode := function(code, order)
  local group;
  if order < 1 or order >= 2^60 then Schurcert.Invalid("the order must be positive and below 2^60"); fi;
  group := PcGroupCode(code, order);
  if Size(group) <> order then Schurcert.Invalid("that is not the code of a group of order ", order); fi;
  return Schurcert.PcAction(group);
end;;
