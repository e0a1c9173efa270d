-- The schema of version 2. Never edit it.
CREATE TABLE equibid_schema (version INTEGER NOT NULL, probe_time_ms BIGINT NOT NULL);
INSERT INTO equibid_schema VALUES (2, 0);

CREATE TABLE equibid_sessions (
  serial INTEGER PRIMARY KEY AUTOINCREMENT,
  tenant TEXT NOT NULL,
  id TEXT NOT NULL,
  lease TEXT NOT NULL UNIQUE,
  state TEXT NOT NULL,
  platforms INTEGER NOT NULL,
  create_time_ms BIGINT NOT NULL,
  update_time_ms BIGINT NOT NULL,
  options TEXT NOT NULL,
  solution TEXT,
  kind TEXT NOT NULL DEFAULT 'solve',
  UNIQUE (tenant, id)
);
CREATE INDEX equibid_finished ON equibid_sessions (update_time_ms) WHERE state = 'finished';

CREATE TABLE equibid_journal (
  serial INTEGER PRIMARY KEY AUTOINCREMENT,
  session BIGINT NOT NULL REFERENCES equibid_sessions ON DELETE CASCADE,
  content TEXT NOT NULL
);
CREATE INDEX equibid_entries ON equibid_journal (session, serial);
