using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Controllers;

/// <summary>Looks for a win with ever wider beams of different tastes, and with the novelty search in between. It can pause at any step.</summary>
internal sealed class Portfolio(Simulator simulator, Appraiser appraiser)
{
    private const int FirstWidth = 4;
    private const int SliceSteps = 2000;

    private static readonly Taste[] Tastes = [Taste.Direct, Taste.Greedy, Taste.Explorer];

    private readonly BeamSearch beam = new(simulator, appraiser);
    private readonly NoveltySearch novelty = new(simulator, appraiser);
    private StateObservation root = null!;
    private SearchRoom room;
    private int lastTick;
    private int round;
    private int noveltySliceSteps;
    private long sliceEnd;
    private bool isNoveltysTurn;
    private bool hasNoveltyStarted;
    private bool hasNoveltyEnded;
    private SearchStatus status;

    /// <summary>After a win: whether no shorter one exists.</summary>
    public bool IsShortest => !isNoveltysTurn && beam.IsExact;

    /// <summary>The root must stay as it is until the search is over.</summary>
    public void Start(StateObservation root, int lastTick, SearchRoom room)
    {
        (this.root, this.lastTick, this.room, round, status) = (root, lastTick, room, 0, SearchStatus.Paused);
        (isNoveltysTurn, hasNoveltyStarted, hasNoveltyEnded) = (false, false, !appraiser.Game.HasGoals);
        noveltySliceSteps = root.IsStochastic ? SliceSteps / 4 : SliceSteps;
        sliceEnd = simulator.Steps + SliceSteps;
        StartBeam();
    }

    public void Stop()
    {
        beam.Stop();
        novelty.Stop();
    }

    public SearchStatus Run()
    {
        while (status == SearchStatus.Paused && !simulator.IsSpent)
        {
            if (simulator.Steps >= sliceEnd)
            {
                isNoveltysTurn = !isNoveltysTurn && !hasNoveltyEnded;
                sliceEnd = simulator.Steps + (isNoveltysTurn ? noveltySliceSteps : SliceSteps);
            }

            status = isNoveltysTurn ? RunNovelty() : RunBeam();
        }

        return status;
    }

    /// <summary>The win, or else the way to the most progress found.</summary>
    public void GetMoves(List<GameAction> moves)
    {
        if (status == SearchStatus.Won ? isNoveltysTurn : hasNoveltyStarted)
        {
            novelty.GetMoves(moves);
        }
        else
        {
            beam.GetMoves(moves);
        }
    }

    private SearchStatus RunBeam()
    {
        var status = beam.Run(sliceEnd);
        if (status != SearchStatus.GaveUp)
        {
            return status;
        }

        round++;
        StartBeam();
        return SearchStatus.Paused;
    }

    private void StartBeam()
    {
        var width = Math.Min(FirstWidth << Math.Min(round, 16), room.Width);
        beam.Start(root, new BeamSettings(width, Tastes[round % Tastes.Length], lastTick, Seed: round));
    }

    private SearchStatus RunNovelty()
    {
        if (!hasNoveltyStarted)
        {
            hasNoveltyStarted = true;
            novelty.Start(root, lastTick, room);
        }

        var status = novelty.Run(sliceEnd);
        if (status != SearchStatus.GaveUp)
        {
            return status;
        }

        (hasNoveltyEnded, sliceEnd) = (true, 0);
        return SearchStatus.Paused;
    }
}
