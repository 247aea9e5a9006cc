import { app } from "./api/app.ts";

export default app;
