using System.Collections.Immutable;
using Gvglg.Evaluation;
using Gvglg.Evaluation.Depth;
using Gvglg.Sdk;

namespace Gvglg.Generators.Designing;

/// <summary>A level that has been won, and all that was measured of it. Nothing changes it.</summary>
internal sealed record Candidate(Board Board, Level Level, IReadOnlyList<GameAction> Moves)
{
    public bool IsPuzzle { get; init; }

    public bool IsShortest { get; init; }

    public int[] Trail { get; init; } = [];

    public IReadOnlySet<int> Touched { get; init; } = new HashSet<int>();

    public int Deeds { get; init; }

    public int Decisions { get; init; }

    public int Returns { get; init; }

    /// <summary>The work that finding the win took, in steps of the forward model.</summary>
    public long Effort { get; init; }

    public double Padding { get; init; }

    public int OpenCells { get; init; }

    public int Roughness { get; init; }

    /// <summary>How many tiles there are of each kind of thing.</summary>
    public int[] Counts { get; init; } = [];

    /// <summary>The share of games that a careless player wins, in a puzzle.</summary>
    public double Careless { get; init; }

    public double Peril { get; init; }

    /// <summary>0 unless waiting or random keys win, or waiting soon loses.</summary>
    public double Triviality { get; init; }

    /// <summary>The kinds of tile that do work, with a part of one for each that does less.</summary>
    public double Work { get; init; }

    public ImmutableDictionary<Tile, Finding> Findings { get; init; } = ImmutableDictionary<Tile, Finding>.Empty;

    /// <summary>The kinds of tile that the level could do without.</summary>
    public IReadOnlyList<Tile> IdleKinds { get; init; } = [];

    /// <summary>What the user asked the win to need, and it does not.</summary>
    public IReadOnlyList<string> UnmetNeeds { get; init; } = [];

    /// <summary>Whether it may pass the checks of a report.</summary>
    public bool SeemsNonTrivial => Triviality <= 0 && Moves.Count >= LevelEvaluator.LeastMoves;
}
