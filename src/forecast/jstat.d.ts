/** The part of jStat that is used. The package has no types of its own. */
declare module "jstat" {
  const jStat: {
    gamma: { cdf(x: number, shape: number, scale: number): number };
    normal: Record<"cdf" | "pdf", (x: number, mean: number, deviation: number) => number>;
  };
  export default jStat;
}
