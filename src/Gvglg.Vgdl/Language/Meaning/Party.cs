namespace Gvglg.Sdk;

/// <summary>One or both of the two sprites that a rule names.</summary>
[Flags]
public enum Party
{
    /// <summary>Neither.</summary>
    None = 0,

    /// <summary>The sprite that the rule names first.</summary>
    First = 1,

    /// <summary>The sprite that it meets.</summary>
    Second = 2,

    /// <summary>Both.</summary>
    Both = First | Second,
}
