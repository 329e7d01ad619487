using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Gvglg.Engine;

/// <summary>A chaser's view of the sprites that it hunts or flees.</summary>
/// <param name="Range">Targets further than this many pixels are ignored; -1 for no limit.</param>
/// <param name="NeedsSight">Only targets straight ahead count.</param>
internal sealed record Quarry(bool IsContinuous, bool Flees, int Range = -1, bool NeedsSight = false)
{
    // Entry [headings * 4 + n] is the nth heading in the set.
    private static ReadOnlySpan<byte> NthHeading =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 1, 2, 0, 0, 0, 1, 2, 0,
        3, 0, 0, 0, 0, 3, 0, 0, 1, 3, 0, 0, 0, 1, 3, 0, 2, 3, 0, 0, 0, 2, 3, 0, 1, 2, 3, 0, 0, 1, 2, 3,
    ];

    public bool SeesAll { get; } = !NeedsSight && Range == -1;

    /// <summary>Draws among the headings that gain on one target.</summary>
    /// <returns><see cref="Heading.None"/>, without a draw, if no heading does.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Heading Choose(State state, Box chaser, Box target)
    {
        var headings = Gaining(chaser, target);
        return headings == 0 ? Heading.None : Nth(headings, Draw(state, BitOperations.PopCount(headings)));
    }

    /// <summary>As for one target, but among all the nearest; a heading counts once for each that it gains on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Heading Choose(State state, in Sprite chaser, int[] types)
    {
        var (least, nearest, isTied) = (long.MaxValue, chaser.Box, false);
        foreach (var type in types)
        {
            foreach (ref var target in state.Members(type))
            {
                var distance = Distance(chaser.Box, target.Box);
                if (distance <= least && IsSeen(chaser, target.Box))
                {
                    isTied = distance == least;
                    least = distance;
                    nearest = target.Box;
                }
            }
        }

        if (least == long.MaxValue || (Range != -1 && (IsContinuous ? Math.Sqrt(least) : least) > Range))
        {
            return Heading.None;
        }

        return isTied ? ChooseAmongTied(state, chaser, types, least) : Choose(state, chaser.Box, nearest);
    }

    /// <summary>The first of the nearest targets.</summary>
    public Handle Nearest(State state, in Sprite chaser, int[] types)
    {
        var (nearest, least) = (Handle.None, long.MaxValue);
        foreach (var type in types)
        {
            var targets = state.Members(type);
            for (var index = 0; index < targets.Length; index++)
            {
                var distance = Distance(chaser.Box, targets[index].Box);
                if (distance < least)
                {
                    (nearest, least) = (new Handle(type, index), distance);
                }
            }
        }

        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Heading Nth(uint headings, int n) => (Heading)(NthHeading[((int)headings * 4 + n) & 63] & 3);

    private static bool IsAhead(in Sprite chaser, Box target) => chaser.Heading switch
    {
        Heading.Up => target.X == chaser.Box.X && target.Y <= chaser.Box.Y,
        Heading.Down => target.X == chaser.Box.X && target.Y >= chaser.Box.Y,
        Heading.Left => target.Y == chaser.Box.Y && target.X <= chaser.Box.X,
        Heading.Right => target.Y == chaser.Box.Y && target.X >= chaser.Box.X,
        _ => false,
    };

    // One or two headings close in; up to four lead away.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Draw(State state, int options) => Flees ? state.Dice.BelowFew(options) : state.Dice.Scaled(options);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSeen(in Sprite chaser, Box target) => !NeedsSight || IsAhead(chaser, target);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Heading ChooseAmongTied(State state, in Sprite chaser, int[] types, long distance)
    {
        var options = state.Workspace.Headings;
        options.Clear();
        foreach (var type in types)
        {
            foreach (ref var target in state.Members(type))
            {
                var isNearest = Distance(chaser.Box, target.Box) == distance && IsSeen(chaser, target.Box);
                var headings = isNearest ? Gaining(chaser.Box, target.Box) : 0;
                for (; headings != 0; headings &= headings - 1)
                {
                    options.Add((Heading)BitOperations.TrailingZeroCount(headings));
                }
            }
        }

        return options.Count == 0 ? Heading.None : options[state.Dice.Below(options.Count)];
    }

    /// <summary>Along the axes on a grid; otherwise the square of the straight line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Distance(Box from, Box to)
    {
        var gap = Vector128.Abs(to.Edges - from.Edges).AsUInt32();
        var (dx, dy) = ((long)gap.ToScalar(), (long)gap.GetElement(1));
        return IsContinuous ? dx * dx + dy * dy : dx + dy;
    }

    /// <summary>A bit for each heading in which one pixel helps. Under either measure of distance, a pixel that does not close in moves away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Gaining(Box from, Box to) => from.HeadingsToward(to) ^ (Flees ? 0b1111u : 0u);
}
