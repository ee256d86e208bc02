import { serve } from "./serve";

serve(self as unknown as Worker, { locateFile: () => new URL("highs/runtime", import.meta.url).href });
