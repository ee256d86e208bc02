/** The part of jStat that is used. The package has no types of its own. */
declare module "jstat" {
  const jStat: {
    gamma: {
      cdf(x: number, shape: number, scale: number): number;
      inv(probability: number, shape: number, scale: number): number;
    };
  };
  export default jStat;
}
