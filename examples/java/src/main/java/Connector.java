import equibid.v1.Solver.Allocation;
import equibid.v1.Solver.Answer;
import equibid.v1.Solver.Answers;
import equibid.v1.Solver.Platform;
import equibid.v1.Solver.Problem;
import equibid.v1.Solver.Query;
import equibid.v1.Solver.Solution;
import equibid.v1.Solver.SolveRequest;
import equibid.v1.Solver.SolveResponse;
import equibid.v1.Solver.Start;
import equibid.v1.SolverServiceGrpc;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.StatusException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Splits a budget over three made-up platforms, with nothing but the generated stubs. Run it with
 * `mvn --quiet compile exec:exec`. The daemon's address is in EQUIBID_SERVER, or else is the default.
 *
 * <p>It does not reconnect. Where queries cost money, choose the session id yourself and keep the
 * answers: after UNAVAILABLE, send the same start and then those answers again.
 */
public final class Connector {
  private static final Map<String, Integer> REACH =
      new TreeMap<>(Map.of("search", 900, "social", 600, "video", 300));

  /** Stands in for a call to an ad platform's API. */
  private static Answer measure(Query query) {
    double cost = 10.0 * query.getLevel();
    return Answer.newBuilder()
        .setPlatformId(query.getPlatformId())
        .setLevel(query.getLevel())
        .setCost(cost)
        .setValue(REACH.get(query.getPlatformId()) * Math.log1p(cost / 200))
        .build();
  }

  private static Solution solve(ManagedChannel channel, Problem problem)
      throws InterruptedException, StatusException {
    var stream = SolverServiceGrpc.newBlockingV2Stub(channel).solve();
    stream.write(SolveRequest.newBuilder().setStart(Start.newBuilder().setProblem(problem)).build());
    for (SolveResponse response; (response = stream.read()) != null; ) {
      if (response.hasSolution()) {
        return response.getSolution();
      }
      if (response.hasQueries()) {
        List<Query> round = response.getQueries().getQueriesList();
        List<Answer> answers = round.parallelStream().map(Connector::measure).toList();
        stream.write(
            SolveRequest.newBuilder().setAnswers(Answers.newBuilder().addAllAnswers(answers)).build());
      }
    }
    throw new IllegalStateException("the daemon ended the stream with no solution");
  }

  public static void main(String[] arguments) throws InterruptedException, StatusException {
    Problem.Builder problem = Problem.newBuilder().setBudget(1200);
    for (String id : REACH.keySet()) {
      problem.addPlatforms(Platform.newBuilder().setId(id).setLevels(500));
    }
    String address = System.getenv().getOrDefault("EQUIBID_SERVER", "127.0.0.1:50051");
    ManagedChannel channel =
        Grpc.newChannelBuilder(address, InsecureChannelCredentials.create())
            .maxInboundMessageSize(Integer.MAX_VALUE)
            .build();
    try {
      print(solve(channel, problem.build()));
    } finally {
      channel.shutdownNow();
    }
  }

  private static void print(Solution solution) {
    System.out.printf(Locale.ROOT, "%s: value %.2f%n", solution.getStatus(), solution.getValue());
    for (Allocation each : solution.getAllocationsList()) {
      System.out.printf(
          Locale.ROOT,
          "%s: level %.0f, cost %.0f%n",
          each.getPlatformId(),
          each.getLevel(),
          each.getCost());
    }
  }
}
