package equibid

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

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
