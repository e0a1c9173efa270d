package outbox

import "equibid/equibidv1"

type levelKey struct {
	platformID string
	level      int
}

func keyOf(answer *equibidv1.Answer) levelKey { return levelKey{answer.PlatformId, int(answer.Level)} }

func differ(a, b *equibidv1.Answer) bool {
	return a.GetUnavailable() != b.GetUnavailable() || a.GetCost() != b.GetCost() || a.GetValue() != b.GetValue()
}

// FirstDiffering returns the first answer that disagrees with what a session has stored, or nil.
func FirstDiffering(answers []*equibidv1.Answer, session *equibidv1.Session) *equibidv1.Answer {
	stored := map[levelKey]*equibidv1.Answer{}
	for _, landscape := range session.GetLandscapes() {
		for _, m := range landscape.Measurements {
			stored[levelKey{landscape.PlatformId, int(m.Level)}] = &equibidv1.Answer{Cost: &m.Cost, Value: &m.Value}
		}
		for _, level := range landscape.UnavailableLevels {
			stored[levelKey{landscape.PlatformId, int(level)}] = &equibidv1.Answer{Unavailable: new(true)}
		}
	}
	for _, answer := range answers {
		if earlier := stored[keyOf(answer)]; earlier != nil && differ(earlier, answer) {
			return answer
		}
	}
	return nil
}
