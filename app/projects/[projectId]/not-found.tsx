export { NotFoundInProject as default } from "@/components/shell/refusals";
