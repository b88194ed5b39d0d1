const EARTH_RADIUS = 6371.0088;

/** The great-circle distance between two GeoJSON points, each as JSON text, or null if either is something else. */
export function distanceInKilometres(first: unknown, second: unknown): number | null {
  const from = radiansOf(first);
  const to = radiansOf(second);
  if (!from || !to) return null;
  const haversine = (angle: number): number => Math.sin(angle / 2) ** 2;
  const share =
    haversine(to.latitude - from.latitude) +
    Math.cos(from.latitude) * Math.cos(to.latitude) * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(share)));
}

function radiansOf(json: unknown): { longitude: number; latitude: number } | undefined {
  try {
    const [longitude, latitude] = JSON.parse(String(json)).coordinates.map(
      (degrees: unknown) => (Number(degrees) * Math.PI) / 180,
    );
    return Number.isFinite(longitude + latitude) ? { longitude, latitude } : undefined;
  } catch {
    return undefined;
  }
}
