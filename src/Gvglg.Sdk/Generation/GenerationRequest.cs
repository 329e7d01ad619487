using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>What a host asks of a generator for one level.</summary>
public sealed record GenerationRequest
{
    /// <summary>The generator's seed.</summary>
    public int Seed { get; init; }

    /// <summary>The wall-clock time on the generator's timer, its constructor included. By default the competition's five hours.</summary>
    public TimeSpan Time { get; init; } = TimeSpan.FromHours(5);

    /// <summary>How long the host still waits once the time is up or the run is cancelled. Null waits for ever.</summary>
    public TimeSpan? Grace { get; init; }

    /// <summary>The most candidate levels to evaluate.</summary>
    public long? Evaluations { get; init; }

    /// <summary>Values for the generator's options, by name.</summary>
    public IReadOnlyDictionary<string, string> Options { get; init; } = new Dictionary<string, string>();

    /// <summary>How many threads the generator may keep busy; by default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>This level's place in its pack, from 0.</summary>
    public int PackIndex { get; init; }

    /// <summary>How many levels the pack has.</summary>
    public int PackSize { get; init; } = 1;

    /// <summary>Called, on any thread, when the generator reports progress.</summary>
    public Action<GenerationProgress>? Progress { get; init; }
}

/// <summary>How far a generator says that it has come.</summary>
/// <param name="Evaluations">Candidates evaluated so far.</param>
/// <param name="Status">How the best of them stands.</param>
public readonly record struct GenerationProgress(long Evaluations, string Status);

/// <summary>What a generator made.</summary>
/// <param name="Level">The level, which meets the hard constraints.</param>
/// <param name="Win">The log that the generator handed in, if it did replay to a win.</param>
/// <param name="Notes">What the generator had to say, and the host's remark on a log that did not win.</param>
/// <param name="Evaluations">How many candidates the generator says that it evaluated.</param>
public sealed record GeneratedLevel(Level Level, ActionLog? Win, IReadOnlyList<string> Notes, long Evaluations);
