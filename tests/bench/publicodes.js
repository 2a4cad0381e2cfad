// Køge without a price agreement, as publicodes rules: the yardstick for speed.

import Engine from "publicodes";

const rounded = (valeur) => ({ valeur, arrondi: "2 décimales" });

const engine = new Engine({
  heat: null,
  living: null,
  business: { "par défaut": 0 },
  other: { "par défaut": 0 },
  area: "living + business + 0.5 * other",
  energy: rounded("heat * 593.75"),
  subscription: {
    variations: [
      { si: "area <= 500", alors: 1200 },
      { si: "area <= 5000", alors: 4750 },
      { sinon: 9500 },
    ],
  },
  capacity: {
    barème: {
      assiette: "area",
      tranches: [{ taux: 25, plafond: 500 }, { taux: 22.5, plafond: 5000 }, { taux: 18.75 }],
    },
    arrondi: "2 décimales",
  },
  total: { somme: ["energy", "subscription", "capacity"] },
});

/** These are a thousand different customers, spread over all three bands. */
export const customers = Array.from({ length: 1000 }, (_, n) => ({
  heat_mwh: (5 + n * 0.437).toFixed(3),
  living_area_m2: String(60 + (n % 240)),
  business_area_m2: String(n % 3 ? 0 : n * 9),
}));

export const customer = (call) => customers[call % customers.length];

/** The evaluated total carries the whole explanation with it. */
export function publicodesBill({ heat_mwh, living_area_m2, business_area_m2 }) {
  engine.setSituation({
    heat: Number(heat_mwh),
    living: Number(living_area_m2),
    business: Number(business_area_m2),
  });
  return engine.evaluate("total");
}
