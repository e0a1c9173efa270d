package equibid

import (
	"cmp"
	"fmt"
	"math"

	"equibid/equibidv1"
)

// A bid that was computed another way may differ from its label by this share, in rounding.
const bidTolerance = 1e-9

// readReply returns every answer that can be saved from a reply, and the first thing wrong with
// the rest.
func readReply(p *Platform, level int, reply Reply) (answers []*equibidv1.Answer, fault error) {
	if fault := checkLevel(p, level, reply.Bid); fault != nil {
		return nil, fault // A connector with this level wrong has the others wrong too.
	}
	asked := Measurement{Level: level, Cost: reply.Cost, Value: reply.Value, MarginalCost: reply.MarginalCost}
	answer, fault := measured(p, asked)
	asked.MarginalCost = nil
	if fault == nil {
		answers = append(answers, answer)
	} else if answer, err := measured(p, asked); err == nil {
		answers = append(answers, answer)
	}
	for index, measurement := range reply.Volunteered {
		if answer, err := measured(p, measurement); err == nil {
			answers = append(answers, answer)
		} else if fault == nil {
			fault = fmt.Errorf("in Volunteered[%d], %w", index, err)
		}
	}
	return answers, fault
}

// readAnswers copies the answers that a solve was given to start with.
func readAnswers(platforms map[string]*Platform, o Options) (answers []*equibidv1.Answer, fault error) {
	read := func(kind string, index int, given Answer, unavailable, correction bool) {
		answer, err := readAnswer(platforms[given.PlatformID], given, unavailable)
		if err != nil {
			fault = cmp.Or(fault, fmt.Errorf("bad %s at index %d: %w", kind, index, err))
			return
		}
		if correction {
			answer.Correction = new(true)
		}
		answers = append(answers, answer)
	}
	for index, given := range o.Answers {
		read("answer", index, given, false, false)
	}
	for index, given := range o.Corrections {
		read("correction", index, given, false, true)
	}
	for index, given := range o.UnavailableLevels {
		level := Answer{given.PlatformID, Measurement{Level: given.Level, Bid: given.Bid}}
		read("unavailable level", index, level, true, given.Correction)
	}
	return answers, fault
}

func readAnswer(p *Platform, given Answer, unavailable bool) (*equibidv1.Answer, error) {
	switch {
	case p == nil:
		return nil, fmt.Errorf("no platform has the id %q", given.PlatformID)
	case unavailable:
		return struck(p.ID, given.Level), checkLevel(p, given.Level, given.Bid)
	}
	return measured(p, given.Measurement)
}

// measured copies a measurement, and says why the daemon would refuse it, if it would.
func measured(p *Platform, m Measurement) (*equibidv1.Answer, error) {
	answer := &equibidv1.Answer{PlatformId: p.ID, Level: int32(m.Level), Cost: &m.Cost, Value: &m.Value}
	fault := cmp.Or(checkLevel(p, m.Level, m.Bid), checkAmount("Cost", m.Cost), checkAmount("Value", m.Value))
	if m.MarginalCost != nil {
		answer.MarginalCost = new(*m.MarginalCost)
		fault = cmp.Or(fault, checkAmount("MarginalCost", *m.MarginalCost))
	}
	return answer, fault
}

func struck(platformID string, level int) *equibidv1.Answer {
	return &equibidv1.Answer{PlatformId: platformID, Level: int32(level), Unavailable: new(true)}
}

func checkLevel(p *Platform, level int, bid *float64) error {
	if err := checkCount("Level", level, 1, p.levels()); err != nil || bid == nil {
		return err
	}
	label := float64(level)
	if level <= len(p.Bids) {
		label = p.Bids[level-1]
	}
	if math.Abs(*bid-label) <= bidTolerance*label {
		return nil
	}
	return fmt.Errorf("Bid is %v; it must be %v, the bid of level %d (levels count from 1)", *bid, label, level)
}

// hold gives the error the answers that stand, in the three lists of [Options].
func (e *Error) hold(standing []*equibidv1.Answer) {
	for _, a := range standing {
		id, level := a.PlatformId, int(a.Level)
		answer := Answer{id, Measurement{Level: level, Cost: a.GetCost(), Value: a.GetValue(), MarginalCost: a.MarginalCost}}
		switch {
		case a.GetUnavailable():
			e.unavailable = append(e.unavailable, UnavailableLevel{PlatformID: id, Level: level, Correction: a.GetCorrection()})
		case a.GetCorrection():
			e.corrections = append(e.corrections, answer)
		default:
			e.answers = append(e.answers, answer)
		}
	}
}
