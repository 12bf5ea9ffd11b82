import { healthResponse } from "@/lib/operation/health";

export const dynamic = "force-dynamic";

export const GET = healthResponse;
