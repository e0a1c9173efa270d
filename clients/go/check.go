package equibid

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"
)

// readReply returns every answer that can be saved from a reply, and the first thing wrong with
// the rest.
func readReply(p *Platform, level int, reply Reply) (answers []Answer, fault error) {
	asked := Measurement{level, reply.Cost, reply.Value, reply.MarginalCost}
	answer, fault := toAnswer(p, asked)
	asked.MarginalCost = nil
	if fault == nil {
		answers = append(answers, answer)
	} else if answer, err := toAnswer(p, asked); err == nil {
		answers = append(answers, answer)
	}
	for index, measurement := range reply.Volunteered {
		if answer, err := toAnswer(p, measurement); err == nil {
			answers = append(answers, answer)
		} else if fault == nil {
			fault = fmt.Errorf("in Volunteered[%d], %w", index, err)
		}
	}
	return answers, fault
}

// toAnswer copies a measurement, and says why the daemon would refuse it, if it would.
func toAnswer(p *Platform, m Measurement) (Answer, error) {
	fault := cmp.Or(
		checkCount("Level", m.Level, 1, p.levels()),
		checkAmount("Cost", m.Cost),
		checkAmount("Value", m.Value),
	)
	if m.MarginalCost != nil {
		m.MarginalCost = new(*m.MarginalCost)
		fault = cmp.Or(fault, checkAmount("MarginalCost", *m.MarginalCost))
	}
	return Answer{p.ID, m}, fault
}

func checkAmount(name string, amount float64) error {
	if amount >= 0 && amount <= 1e100 {
		return nil
	}
	return fmt.Errorf("%s is %v; it must be a number from 0 to 1e100", name, amount)
}

func checkCount(name string, count, least, most int) error {
	if count >= least && count <= most {
		return nil
	}
	return fmt.Errorf("%s is %d; it must be from %d to %d", name, count, least, most)
}

func checkID(name, id string) error {
	// Decoders drop a leading byte order mark.
	if id != "" && utf8.ValidString(id) && !strings.HasPrefix(id, "\ufeff") {
		return nil
	}
	return fmt.Errorf("%s is %q; it must be a non-empty string of well-formed Unicode", name, id)
}
