using Gvglg.Evaluation;

namespace Gvglg.Generators.Designing;

/// <summary>
/// How good a level is, from what was measured of it. One more working mechanic is worth a little over a point.
/// </summary>
/// <param name="Pressure">From about 0 to 1, how long, intricate and dangerous a level should be.</param>
/// <param name="Strictness">
/// From 0 to 1, how much a kind of tile that does nothing costs. Early on it is free, since it may yet come to matter.
/// </param>
/// <param name="LeastLength">The moves that a win must take for the game's own clock to matter.</param>
internal sealed record Merit(double Pressure, double Strictness, int LeastLength)
{
    private const double PerWorkingKind = 1.3, PerIdleKind = 0.8, PerUnmetNeed = 3;

    // A trivial level is no use, but the way to a good one leads through many.
    private const double PerMoveTooFew = 0.12, PerTriviality = 3;

    // A win that is barely long enough may have a shorter one that the solver missed.
    private const int SpareMoves = 2, SpareMovesOfARoughWin = 8;

    // The first chance of going wrong counts most, hence a root. An easy level may be forgiving.
    private const double NoCarelessWin = 2.4;
    private static readonly Ramp CareWanted = new(From: 0.3, Rise: 1.4);

    // People's puzzles have a deed in about every third move. In a game of action, walking is dodging too.
    private const double FullDensity = 0.3, DensePuzzle = 1.8, DenseAction = 0.7;

    // Roots again, and caps: a second return to a parked crate is worth less than the first, and a tenth is tedium.
    private const double PerRootOfDecisions = 0.3, PerRootOfReturns = 0.3;
    private static readonly Ramp MostDecisions = new(From: 5, Rise: 22), MostReturns = new(From: 1, Rise: 7);

    private static readonly Ramp Length = new(From: 28, Rise: 50), Danger = new(From: -0.02, Rise: 0.44);
    private const double PerLogOfLengthMissed = 1.2, PerPerilMissed = 6;

    // States come mostly from slack, so a puzzle is the better for having few, unless it is meant to be hard.
    private static readonly Ramp PerLogOfEffort = new(From: -0.6, Rise: 0.9);
    private const double UsualEffort = 4000;

    // Where the solver only just finds a win, its giving up on a changed level says little of what the win needs.
    private const double PerLogOfRoughEffort = 0.5, SureEffort = 25_000;

    // Each further tile of a kind costs more than the last, so that more of the same never stands in for an idea.
    private const double PerThing = 0.04, PerRepeat = 0.02, Monotony = 1.6, ActionThingShare = 0.4;

    // A level that is more full of things than this reads as noise.
    private const double MostCrowding = 0.33, AllCrowding = 4;

    // A cell of wall costs as much as one of floor, so that a level fills its rectangle.
    private const double PerCell = 0.008, PerBlemish = 0.07, AllPadding = 2;

    /// <summary>About how far two measures of one level's peril lie apart.</summary>
    public const double PerilNoise = 0.2;

    public double WantedPeril => Danger.At(Pressure);

    public double WantedLength => Math.Max(LeastLength, Length.At(Pressure));

    public double Of(Candidate level) =>
        UseOfTheGame(level) + Thought(level) + FitToPressure(level) - Triviality(level) - Clutter(level);

    private static double Triviality(Candidate level)
    {
        var least = LevelEvaluator.LeastMoves + (level.IsShortest ? SpareMoves : SpareMovesOfARoughWin);
        return (PerMoveTooFew * Math.Max(0, least - level.Moves.Count)) + (PerTriviality * level.Triviality);
    }

    private static double Clutter(Candidate level)
    {
        var things = level.Counts.Sum(count => (PerThing * count) + (PerRepeat * Math.Pow(count, Monotony)));
        var crowding = Math.Max(0, ((double)level.Counts.Sum() / level.OpenCells) - MostCrowding);
        return (level.IsPuzzle ? things : ActionThingShare * things) + (AllCrowding * crowding)
            + (PerCell * level.Board.Grid.Count)
            + (PerBlemish * level.Roughness) + (AllPadding * level.Padding);
    }

    private double UseOfTheGame(Candidate level) => (PerWorkingKind * level.Work)
        - (PerIdleKind * Strictness * level.IdleKinds.Count)
        - (PerUnmetNeed * level.UnmetNeeds.Count);

    private double Thought(Candidate level)
    {
        var density = Math.Min(1, level.Deeds / (FullDensity * level.Moves.Count));
        return ((level.IsPuzzle ? DensePuzzle : DenseAction) * density)
            + (PerRootOfDecisions * Math.Sqrt(Math.Clamp(MostDecisions.At(Pressure), 0, level.Decisions)))
            + (PerRootOfReturns * Math.Sqrt(Math.Clamp(MostReturns.At(Pressure), 0, level.Returns)))
            - (NoCarelessWin * Math.Clamp(CareWanted.At(Pressure), 0, 1) * Math.Sqrt(level.Careless));
    }

    private double FitToPressure(Candidate level)
    {
        var length = PerLogOfLengthMissed * Math.Abs(Math.Log(level.Moves.Count / WantedLength));
        return level.IsPuzzle
            ? (PerLogOfEffort.At(Pressure) * Math.Log(1 + (level.Effort / UsualEffort))) - length
            : -(PerPerilMissed * Math.Abs(level.Peril - WantedPeril)) - length
                - (PerLogOfRoughEffort * Math.Max(0, Math.Log(level.Effort / SureEffort)));
    }
}
