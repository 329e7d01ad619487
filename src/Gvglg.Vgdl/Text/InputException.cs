namespace Gvglg.Vgdl;

/// <summary>A fault in what a user supplied. The message is complete and fit to show as it is.</summary>
public class InputException(string message, Exception? cause = null) : Exception(message, cause);
