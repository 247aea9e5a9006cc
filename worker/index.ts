import { app } from "./api/app.ts";
import { warmUp } from "./api/warm-up.ts";

await warmUp();

export default app;
