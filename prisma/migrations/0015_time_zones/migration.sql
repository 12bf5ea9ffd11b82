-- Earlier releases took any name that Intl knows, though Temporal or calendars do not know these. Each becomes the
-- zone in which the project's pages were showing times, so nothing on them moves: rehearsals are stored as clock
-- times. That zone may not be the one that was meant, so the project's log tells of the change.
DO $$
DECLARE
  renamed record;
BEGIN
  PERFORM set_config('greenroom.site', 'on', true);
  FOR renamed IN
    SELECT p."id", p."name", p."timeZone" AS was, zones.place FROM "Project" p JOIN (VALUES
      ('ACT', 'Australia/Darwin'), ('AET', 'Australia/Sydney'), ('AGT', 'America/Argentina/Buenos_Aires'),
      ('ART', 'Africa/Cairo'), ('AST', 'America/Anchorage'), ('BET', 'America/Sao_Paulo'), ('BST', 'Asia/Dhaka'),
      ('CAT', 'Africa/Maputo'), ('CNT', 'America/St_Johns'), ('CST', 'America/Chicago'), ('CTT', 'Asia/Shanghai'),
      ('EAT', 'Africa/Nairobi'), ('ECT', 'Europe/Paris'), ('IET', 'America/Indiana/Indianapolis'),
      ('IST', 'Asia/Kolkata'), ('JST', 'Asia/Tokyo'), ('MIT', 'Pacific/Apia'), ('NET', 'Asia/Yerevan'),
      ('NST', 'Pacific/Auckland'), ('PLT', 'Asia/Karachi'), ('PNT', 'America/Phoenix'), ('PRT', 'America/Puerto_Rico'),
      ('PST', 'America/Los_Angeles'), ('SST', 'Pacific/Guadalcanal'), ('VST', 'Asia/Ho_Chi_Minh'),
      ('US/Pacific-New', 'America/Los_Angeles'), ('Canada/East-Saskatchewan', 'America/Regina'),
      ('SystemV/AST4', 'Etc/GMT+4'), ('SystemV/EST5', 'Etc/GMT+5'), ('SystemV/CST6', 'Etc/GMT+6'),
      ('SystemV/MST7', 'Etc/GMT+7'), ('SystemV/PST8', 'Etc/GMT+8'), ('SystemV/YST9', 'Etc/GMT+9'),
      ('SystemV/HST10', 'Etc/GMT+10'),
      -- These changed their clocks on the dates of the 1970s, which no place does now.
      ('SystemV/AST4ADT', 'America/Halifax'), ('SystemV/EST5EDT', 'America/New_York'),
      ('SystemV/CST6CDT', 'America/Chicago'), ('SystemV/MST7MDT', 'America/Denver'),
      ('SystemV/PST8PDT', 'America/Los_Angeles'), ('SystemV/YST9YDT', 'America/Anchorage'),
      ('Factory', 'UTC'), ('Etc/Unknown', 'UTC')
    ) zones (name, place) ON lower(zones.name COLLATE "C") = lower(p."timeZone" COLLATE "C")
  LOOP
    PERFORM set_config('greenroom.project', renamed."id"::text, true);
    UPDATE "Project" SET "timeZone" = renamed.place, "version" = "version" + 1 WHERE "id" = renamed."id";
    INSERT INTO "AuditEntry" ("projectId", "id", "authorName", "action", "subjectId", "subjectName", "before", "after")
    VALUES (
      renamed."id",
      -- The log is in the order of its ids, which are UUIDv7: the time, the version, and random bits.
      (lpad(to_hex((extract(epoch FROM now()) * 1000)::bigint), 12, '0') || '7'
        || right(replace(gen_random_uuid()::text, '-', ''), 19))::uuid,
      'An upgrade of Greenroom', 'project.updated', renamed."id"::text, renamed."name",
      json_build_object('timeZone', renamed.was), json_build_object('timeZone', renamed.place)
    );
  END LOOP;
  PERFORM set_config('greenroom.project', '', true), set_config('greenroom.site', '', true);
END $$;
