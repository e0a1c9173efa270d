-- Four sessions, as a daemon with schema version 1 stored them. Never edit it.

INSERT INTO equibid_sessions (tenant, id, lease, state, platforms, create_time_ms, update_time_ms, options, solution) VALUES
  ('acme', 'finished', 'ff8503f4-0774-47ae-a636-b8ebd8d3fc44', 'finished', 2, 1797752868476, 1797752868501, '{"algorithm":"exhaustive","gap":0}', '{"status":"optimal","cost":10.5,"value":36,"upperBound":36,"queries":5,"rounds":1,"volunteered":0,"allocations":[{"platformId":"search","level":2.5,"cost":6.5,"value":20,"mix":[{"level":2,"bid":1,"share":0.5},{"level":3,"bid":1.5,"share":0.5}],"marginalReturn":1.6},{"platformId":"vidéo","level":2,"cost":4,"value":16,"mix":[{"level":2,"share":1}]}],"binding":"budget","budgetLeft":0,"marginalReturn":1.6,"wholeLevelPlan":{"cost":8,"value":32,"valueLost":4,"allocations":[{"platformId":"search","level":2,"cost":4,"value":16,"mix":[{"level":2,"bid":1,"share":1}],"marginalReturn":1.6},{"platformId":"vidéo","level":2,"cost":4,"value":16,"mix":[{"level":2,"share":1}]}]},"warnings":[]}');
INSERT INTO equibid_journal (session, entry) VALUES
  (1, '{"platforms":[{"id":"search","levels":3,"prediction":1.5,"bids":[0.5,1,1.5],"shape":"concave"},{"id":"vidéo","levels":2,"shape":"monotone","minSpend":1,"maxSpend":4}],"budget":10.5,"targetRoas":2}'),
  (1, '{"answers":[],"round":{"queries":[[0,3],[1,2],[0,1],[0,2],[1,1]],"progress":{"queries":0,"rounds":0}}}'),
  (1, '{"answers":[[0,3,9,24],[1,2,4,16,0.375],[0,1,1,8],[0,2,4,16,0.375],[1,1,1,8]]}');

INSERT INTO equibid_sessions (tenant, id, lease, state, platforms, create_time_ms, update_time_ms, options, solution) VALUES
  ('acme', 'stopped', '3081902f-ea9e-4982-bad8-ff0c6fe09fb8', 'stopped', 1, 1797752868535, 1797752868543, '{"algorithm":"exhaustive","gap":0.01,"maxQueries":2}', '{"status":"stopped","cost":10.5,"value":24.666666666666664,"upperBound":32,"queries":2,"rounds":1,"volunteered":0,"allocations":[{"platformId":"search","level":3.083333333333333,"cost":10.5,"value":24.666666666666664,"mix":[{"level":2,"share":0.45833333333333337},{"level":4,"share":0.5416666666666666}],"marginalReturn":1.3333333333333333}],"binding":"budget","budgetLeft":0,"marginalReturn":1.3333333333333333,"wholeLevelPlan":{"cost":4,"value":16,"valueLost":8.666666666666664,"allocations":[{"platformId":"search","level":2,"cost":4,"value":16,"mix":[{"level":2,"share":1}],"marginalReturn":1.3333333333333333}]},"warnings":[{"code":"query-limit","levels":[],"message":"The limit of 2 queries ended the search before the proof was complete."}]}');
INSERT INTO equibid_journal (session, entry) VALUES
  (2, '{"platforms":[{"id":"search","levels":4,"shape":"concave"}],"budget":10.5,"targetCpa":0.5}'),
  (2, '{"answers":[],"round":{"queries":[[0,4],[0,2]],"progress":{"queries":0,"rounds":0,"value":0}}}'),
  (2, '{"answers":[[0,4,16,32],[0,2,4,16,0.375]]}');

INSERT INTO equibid_sessions (tenant, id, lease, state, platforms, create_time_ms, update_time_ms, options, solution) VALUES
  ('acme', 'infeasible', '6b33d5cb-6034-4f50-8fa7-c4294126525a', 'finished', 1, 1797752868557, 1797752868560, '{"algorithm":"guided","gap":0}', '{"status":"infeasible","cost":0,"value":0,"queries":0,"rounds":0,"volunteered":0,"allocations":[],"binding":"none","budgetLeft":1,"marginalReturn":0,"warnings":[],"infeasibility":{"constraint":"budget","shortfall":2}}');
INSERT INTO equibid_journal (session, entry) VALUES
  (3, '{"platforms":[{"id":"search","levels":4,"shape":"concave","minSpend":3}],"budget":1}');

INSERT INTO equibid_sessions (tenant, id, lease, state, platforms, create_time_ms, update_time_ms, options, solution) VALUES
  ('zenith', 'opena', '95c3c718-0b86-43fc-9b73-1a65eaff2776', 'open', 1, 1797752868572, 1797752868593, '{"algorithm":"exhaustive","gap":0}', NULL);
INSERT INTO equibid_journal (session, entry) VALUES
  (4, '{"platforms":[{"id":"search","levels":4,"bids":[1,2,3,4],"shape":"concave"}],"budget":10.5}'),
  (4, '{"answers":[],"round":{"queries":[[0,4],[0,2],[0,3],[0,1]],"progress":{"queries":0,"rounds":0,"value":0}}}'),
  (4, '{"answers":[[0,1,1,8]]}');
