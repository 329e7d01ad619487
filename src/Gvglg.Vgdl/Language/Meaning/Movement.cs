namespace Gvglg.Sdk;

/// <summary>How a rule moves or turns its first sprite.</summary>
public enum Movement
{
    /// <summary>It does not, except by blocking it.</summary>
    None,

    /// <summary>The second pushes it ahead.</summary>
    Pushed,

    /// <summary>It goes along with the second.</summary>
    Carried,

    /// <summary>It takes the second's direction.</summary>
    Steered,

    /// <summary>It is put exactly on the second.</summary>
    Aligned,

    /// <summary>It turns back, or bounces off.</summary>
    Turned,

    /// <summary>It goes to the opposite edge.</summary>
    Wrapped,

    /// <summary>It goes to an exit of the second, and dies if there is none.</summary>
    Teleported,

    /// <summary>Its speed or its gravity changes.</summary>
    Paced,
}
