import type { ReactNode } from "react";
import { SiteAccounts } from "@/components/site/accounts";
import { SiteAdminPage } from "@/components/site/frame";
import { EmptyState } from "@/components/ui/layout";
import { Pager, UrlSearchBox } from "@/components/ui/url-state";
import { load, searchOf, type SearchParams } from "@/lib/operation/page";
import { listAllAccounts } from "@/lib/site/accounts";
import * as actions from "./actions";

export const metadata = { title: "Accounts" };

export default async function AccountsPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const { data, nextCursor } = await load(listAllAccounts, { ...(await searchOf(searchParams)), limit: 50 });
  return (
    <SiteAdminPage>
      <UrlSearchBox label="Search accounts" />
      {data.length > 0 ? (
        <SiteAccounts accounts={data} actions={{ ...actions }} />
      ) : (
        <EmptyState title="No account matches">Try part of a name, username or address.</EmptyState>
      )}
      <Pager nextCursor={nextCursor} />
    </SiteAdminPage>
  );
}
