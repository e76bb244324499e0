// ../kernel/machine.ts, in WebAssembly's own instructions.

export function load16(address: i32): i32 {
  return load<i16>(address);
}

export function load32(address: i32): i32 {
  return load<i32>(address);
}

export function store8(address: i32, value: i32): void {
  store<u8>(address, value);
}

export function store16(address: i32, value: i32): void {
  store<i16>(address, value);
}

export function store32(address: i32, value: i32): void {
  store<i32>(address, value);
}

export function divide(a: i32, b: i32): i32 {
  return a / b;
}

export function lesser(a: i32, b: i32): i32 {
  return min(a, b);
}

export function greater(a: i32, b: i32): i32 {
  return max(a, b);
}

export function magnitude(value: i32): i32 {
  return abs(value);
}

export function lowestBit(bits: i32): i32 {
  return ctz(bits);
}
