package equibid

import (
	"cmp"
	"errors"
	"io"
	"strconv"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"equibid/equibidv1"
)

// A Code says what kind of thing went wrong.
type Code string

const (
	// InvalidArgument is a bad or missing value, or an unsupported combination.
	InvalidArgument Code = "invalid-argument"
	// InvalidReply is a connector's reply that was not a valid measurement.
	InvalidReply Code = "invalid-reply"
	// Conflict is a session id that belongs to another problem.
	Conflict Code = "conflict"
	// Unauthenticated is a missing or wrong token.
	Unauthenticated Code = "unauthenticated"
	// LimitExceeded means that one of the daemon's limits was passed.
	LimitExceeded Code = "limit-exceeded"
	// Superseded means that a newer stream took the session over, or that it was deleted.
	Superseded Code = "superseded"
	// Unavailable means that the daemon could not be reached in time. The same call may succeed later.
	Unavailable Code = "unavailable"
	// Aborted means that the context ended. The error wraps the context's.
	Aborted Code = "aborted"
	// Internal is anything else: the daemon misbehaved.
	Internal Code = "internal"
)

// Error is the type of every error that [Solve] returns.
type Error struct {
	Code Code
	// SessionID is the session to resume, once there is one.
	SessionID string

	message  string
	cause    error
	answers  []Answer
	solution *equibidv1.Solution
}

func (e *Error) Error() string { return "equibid: " + e.message }

func (e *Error) Unwrap() error { return e.cause }

// Answers returns the solve's answers, which the daemon may not all have. Pass them on when you
// resume.
func (e *Error) Answers() []Answer { return e.answers }

// Solution returns the best plan so far, or nil if the daemon sent none.
func (e *Error) Solution() *equibidv1.Solution { return e.solution }

var codeOfStatus = map[codes.Code]Code{
	codes.InvalidArgument:    InvalidArgument,
	codes.FailedPrecondition: Conflict,
	codes.Unauthenticated:    Unauthenticated,
	codes.PermissionDenied:   Unauthenticated,
	codes.ResourceExhausted:  LimitExceeded,
	codes.Aborted:            Superseded,
	codes.Unavailable:        Unavailable,
	// The client sets no deadline, so these two come from a proxy or a daemon that is going down.
	codes.DeadlineExceeded: Unavailable,
	codes.Canceled:         Unavailable,
}

// fromStatus turns whatever ended a stream early into the client's error.
func fromStatus(cause error) *Error {
	if errors.Is(cause, io.EOF) {
		return &Error{Code: Internal, message: "the daemon ended the stream with no solution"}
	}
	ending := status.Convert(cause)
	code := cmp.Or(codeOfStatus[ending.Code()], Internal)
	if code == Internal && strings.Contains(ending.Message(), "RST_STREAM") {
		code = Unavailable
	}
	message := printable(cmp.Or(ending.Message(), ending.Code().String()))
	return &Error{Code: code, message: message, cause: cause}
}

// printable spells out each character that could drive a terminal or disguise a line.
func printable(text string) string {
	var shown strings.Builder
	for _, character := range text {
		if strconv.IsPrint(character) {
			shown.WriteRune(character)
		} else {
			shown.WriteString(strings.Trim(strconv.QuoteRune(character), "'"))
		}
	}
	return shown.String()
}
