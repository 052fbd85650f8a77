/** A test for names, in which `*` stands for any run of characters. It never backtracks. */
export function wildcard(pattern: string): (name: string) => boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return (name) => name === pattern;
  return (name) => {
    if (!name.startsWith(first)) return false;
    let position = first.length;
    for (const part of rest) {
      position = name.indexOf(part, position);
      if (position === -1) return false;
      position += part.length;
    }
    return name.length - last.length >= position && name.endsWith(last);
  };
}
