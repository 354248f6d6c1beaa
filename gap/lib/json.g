# As much JSON as the command needs, so that no other package is required. Nothing that is read is evaluated.

SCHURCERT.JsonCharacter := function(char)
  if char in "\"\\" then return ['\\', char]; fi;
  if IntChar(char) >= 32 then return [char]; fi;
  return Concatenation("\\u00", HexStringInt(256 + IntChar(char)){[2, 3]});
end;

# Large integers, irrational values and permutations become strings.
SCHURCERT.Json := function(x)
  local join;
  join := items -> JoinStringsWithSeparator(items, ",");
  if IsInt(x) and AbsInt(x) < 2^53 then
    return String(x);
  elif IsCyc(x) or IsPerm(x) then
    return Concatenation("\"", Filtered(String(x), char -> not char in " \n"), "\"");
  elif IsRecord(x) then
    return Concatenation("{", join(List(Set(RecNames(x)),
      name -> Concatenation("\"", name, "\":", SCHURCERT.Json(x.(name))))), "}");
  elif IsString(x) and Length(x) > 0 then
    return Concatenation("\"", Concatenation(List(x, SCHURCERT.JsonCharacter)), "\"");
  fi;
  return Concatenation("[", join(List(x, SCHURCERT.Json)), "]");
end;

# Reads the command's own output, which is well formed. Strings keep their escapes, and a word such as null is fail.
SCHURCERT.FromJson := function(text)
  local at, next, string, value;
  at := 1;
  next := function()
    while text[at] in " \t\r\n,:" do at := at + 1; od;
    return text[at];
  end;
  string := function()
    local start;
    start := at + 1;
    at := start;
    while text[at] <> '"' do
      if text[at] = '\\' then at := at + 2; else at := at + 1; fi;
    od;
    at := at + 1;
    return text{[start .. at - 2]};
  end;
  value := function()
    local result, key, start;
    if next() = '"' then return string(); fi;
    start := at;
    at := at + 1;
    if text[start] = '[' then
      result := [];
      while next() <> ']' do Add(result, value()); od;
    elif text[start] = '{' then
      result := rec();
      while next() <> '}' do
        key := string();
        result.(key) := value();
      od;
    else
      while not text[at] in " \t\r\n,]}" do at := at + 1; od;
      return Int(text{[start .. at - 1]});
    fi;
    at := at + 1;
    return result;
  end;
  return value();
end;
