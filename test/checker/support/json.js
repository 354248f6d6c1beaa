/** Every place in a JSON value where another value could be put. */
export function placesIn(parent, prefix = '', places = []) {
  for (const [key, value] of Object.entries(parent)) {
    places.push({ parent, key, path: prefix + key });
    if (typeof value === 'object' && value !== null) placesIn(value, `${prefix}${key}.`, places);
  }
  return places;
}
