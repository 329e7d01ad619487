namespace Gvglg.Controllers;

internal enum SearchStatus
{
    /// <summary>Out of budget for now. Running it again carries on.</summary>
    Paused,

    Won,

    /// <summary>Every state has been seen and none wins.</summary>
    Exhausted,

    /// <summary>It can go no further, but skipped some states.</summary>
    GaveUp,
}
