import { composeReset, composeVerification } from "@/lib/accounts/account-mail";
import { composeInvitation } from "@/lib/invitations/mail";
import { deliverDueMail } from "@/lib/mail/delivery";

const COMPOSERS = {
  "verify-email": composeVerification,
  "reset-password": composeReset,
  invitation: composeInvitation,
};

export const sendMail = (stopping?: () => boolean): Promise<void> => deliverDueMail(COMPOSERS, stopping);
