// ../kernel/sides.ts, with vector instructions: a lane for each side of a shard.
import {
  CORNER_BITS,
  DEPTH_BITS,
  DEPTHS,
  DIRECTION_BITS,
  DIRECTIONS,
  HALF_PLANES,
  NORMAL,
  ROW_BYTES,
  SAMPLE_BYTES,
  SHARD_XS,
  SHARD_YS,
  SIDE_DEPTHS,
  SIDE_NORMALS,
  SIDE_ROWS,
} from '../kernel/records.js';

const VECTOR_BYTES = 16;

function toFloats(integers: v128): v128 {
  return f32x4.convert_i32x4_s(integers);
}

function toIntegers(floats: v128): v128 {
  return i32x4.trunc_sat_f32x4_s(floats);
}

export function aimSides(shard: i32, left: i32, top: i32): void {
  const centerX = i32x4.splat((2 * left + 1) << (CORNER_BITS - 1));
  const centerY = i32x4.splat((2 * top + 1) << (CORNER_BITS - 1));
  const x = v128.load(shard, SHARD_XS);
  const y = v128.load(shard, SHARD_YS);
  const inwardX = i32x4.sub(y, i32x4.shuffle(y, y, 1, 2, 3, 0));
  const inwardY = i32x4.sub(i32x4.shuffle(x, x, 1, 2, 3, 0), x);
  const size = i32x4.max_s(i32x4.add(i32x4.abs(inwardX), i32x4.abs(inwardY)), i32x4.splat(1));
  const scale = f32x4.div(f32x4.splat(f32(NORMAL)), toFloats(size));
  const normalX = toIntegers(f32x4.mul(toFloats(inwardX), scale));
  const normalY = toIntegers(f32x4.mul(toFloats(inwardY), scale));
  v128.store(SIDE_NORMALS, i16x8.shuffle(normalX, normalY, 0, 8, 2, 10, 4, 12, 6, 14));

  const byX = f32x4.mul(toFloats(normalX), toFloats(i32x4.sub(centerX, x)));
  const byY = f32x4.mul(toFloats(normalY), toFloats(i32x4.sub(centerY, y)));
  const depth = toIntegers(f32x4.mul(f32x4.add(byX, byY), f32x4.splat(1 / f32(1 << CORNER_BITS))));
  v128.store(SIDE_DEPTHS, i32x4.add(depth, i32x4.splat(NORMAL / 2 + (1 << (DEPTH_BITS - 1)))));

  const rounded = i32x4.add(normalX, i32x4.splat(NORMAL + (1 << (DIRECTION_BITS - 1))));
  const ifUpward = v128.and(i32x4.shr_s(normalY, 31), i32x4.splat(DIRECTIONS));
  const row = i32x4.add(i32x4.shr_s(rounded, DIRECTION_BITS), ifUpward);
  v128.store(
    SIDE_ROWS,
    i32x4.add(i32x4.splat(HALF_PLANES), i32x4.mul(row, i32x4.splat(ROW_BYTES))),
  );
}

export function markSamples(samples: i32, across: i32, down: i32): void {
  const change = i32x4.dot_i16x8_s(v128.load(SIDE_NORMALS), i32x4.splat(across | (down << 16)));
  const depth = i32x4.shr_s(i32x4.add(v128.load(SIDE_DEPTHS), change), DEPTH_BITS);
  const step = i32x4.min_s(i32x4.max_s(depth, i32x4.splat(0)), i32x4.splat(DEPTHS - 1));
  const halfPlanes = i32x4.add(v128.load(SIDE_ROWS), i32x4.shl(step, ctz(SAMPLE_BYTES)));
  markHalf(samples, halfPlanes, 0);
  markHalf(samples, halfPlanes, VECTOR_BYTES);
}

function markHalf(samples: i32, halfPlanes: v128, at: i32): void {
  const a = v128.load(i32x4.extract_lane(halfPlanes, 0) + at);
  const b = v128.load(i32x4.extract_lane(halfPlanes, 1) + at);
  const c = v128.load(i32x4.extract_lane(halfPlanes, 2) + at);
  const d = v128.load(i32x4.extract_lane(halfPlanes, 3) + at);
  const inside = v128.and(v128.and(a, b), v128.and(c, d));
  v128.store(samples + at, v128.or(v128.load(samples + at), inside));
}

export function countSamples(samples: i32): i32 {
  const firstHalf = popcnt(load<i64>(samples)) + popcnt(load<i64>(samples, 8));
  const secondHalf = popcnt(load<i64>(samples, 16)) + popcnt(load<i64>(samples, 24));
  return i32(firstHalf + secondHalf);
}
