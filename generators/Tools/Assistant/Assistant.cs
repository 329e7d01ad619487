namespace Gvglg.Generators.Assist;

/// <summary>
/// Changes a level that exists already, as the studio's buttons do. Every level that it proposes comes with moves that
/// win it. Each method is thread-safe, throws <see cref="OperationCanceledException"/> when it is cancelled, and
/// refuses a level of more than 10,000 tiles with an <see cref="Vgdl.InputException"/>.
/// </summary>
public static class Assistant
{
    /// <summary>Looks for the smallest edit after which the level can be won.</summary>
    public static Advice MakeWinnable(AssistRequest request, CancellationToken cancellation = default)
    {
        using var job = new AssistJob(request, cancellation);
        return new Mender(job).Advise();
    }

    /// <summary>Looks for a small edit that a simulated player loses less often, or that shortens the win.</summary>
    public static Advice MakeEasier(AssistRequest request, CancellationToken cancellation = default) =>
        Balance(request, Balancer.Easier, cancellation);

    /// <summary>Looks for a small edit that a simulated player loses more often, or that lengthens the win.</summary>
    public static Advice MakeHarder(AssistRequest request, CancellationToken cancellation = default) =>
        Balance(request, Balancer.Harder, cancellation);

    /// <summary>
    /// Yields a few unlike variations, each as soon as it is found, and each better by some measure. A level that
    /// cannot be won is mended first.
    /// </summary>
    public static IEnumerable<Proposal> Suggest(AssistRequest request, CancellationToken cancellation = default)
    {
        using var job = new AssistJob(request, cancellation);
        var proposals = new Mender(job).Mend() is { } proven ? new Suggester(job, proven).Proposals() : [];
        foreach (var proposal in proposals.Take(Suggester.Handful))
        {
            yield return proposal;
        }
    }

    private static Advice Balance(AssistRequest request, int sign, CancellationToken cancellation)
    {
        using var job = new AssistJob(request, cancellation);
        return job.ProveOriginal(Mender.LongLook) is { } proven
            ? new Balancer(job, proven, sign).Advise()
            : Advice.NotFound(
                "No win is known for this level, so its difficulty cannot be measured. Make it winnable first.");
    }
}
