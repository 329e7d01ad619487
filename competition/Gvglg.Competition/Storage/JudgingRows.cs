namespace Gvglg.Competition.Storage;

/// <summary>A person who was invited to judge.</summary>
public sealed class JudgeRow
{
    public long Id { get; init; }

    /// <summary>The secret part of the invitation link.</summary>
    public required string Token { get; init; }

    public required string Name { get; init; }

    public DateTime InvitedAt { get; init; }

    /// <summary>The link no longer works, and the judge's votes do not count.</summary>
    public bool IsRevoked { get; init; }
}

public enum Side
{
    First,
    Second,
}

public enum Choice
{
    First,
    Second,
    Both,
    Neither,
}

/// <summary>Two levels that were put before a judge, and the vote once it is cast. A pair has room for one vote, so none can count twice.</summary>
public sealed class PairRow
{
    public long Id { get; init; }

    /// <summary>What pages call it. Random, so that it says nothing of the levels.</summary>
    public required string Key { get; init; }

    public long JudgeId { get; init; }

    /// <summary>Its place among the judge's pairs, from 1.</summary>
    public int Number { get; init; }

    public long FirstLevelId { get; init; }

    public long SecondLevelId { get; init; }

    public DateTime DealtAt { get; init; }

    public Choice? Choice { get; init; }

    public DateTime? VotedAt { get; init; }

    public long LevelOn(Side side) => side == Side.First ? FirstLevelId : SecondLevelId;
}

/// <summary>One go that a judge had at a level of a pair.</summary>
public sealed class PlayRow
{
    /// <summary>Made when the play starts, so that storing it again replaces it.</summary>
    public required string Key { get; init; }

    public long PairId { get; init; }

    public Side Side { get; init; }

    /// <summary>The action log.</summary>
    public required string Log { get; init; }

    /// <summary>False if the judge left or restarted before the end.</summary>
    public bool IsFinished { get; init; }

    public DateTime PlayedAt { get; init; }
}

/// <summary>The row that is there while judging is closed.</summary>
public sealed class ClosingRow
{
    public int Id { get; init; } = 1;

    public DateTime ClosedAt { get; init; }
}
