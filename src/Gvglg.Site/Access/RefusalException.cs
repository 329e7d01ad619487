using Gvglg.Site.Pages;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Gvglg.Site.Access;

/// <summary>Ends a request with a page that says why.</summary>
public sealed class RefusalException(int status, string title, string message) : Exception(message)
{
    public int Status => status;

    public string Title => title;

    /// <summary>Where the visitor can put it right.</summary>
    public Link? Onward { get; init; }

    public static RefusalException Conflict(string title, string message, Link? onward = null) =>
        new(Status409Conflict, title, message) { Onward = onward };

    public static RefusalException NotFound() => new(Status404NotFound, "Nothing here", "There is no page at this address.");

    public static RefusalException BadInput(string message) => new(Status400BadRequest, "That did not work", message);

    public static RefusalException Busy() => new(Status503ServiceUnavailable, "The server is busy", "The server is busy. Try again in a minute.");

    public static RefusalException TooFast() => new(Status429TooManyRequests, "Too many requests", "Wait a minute, then try again.");

    /// <summary>What a visitor is told of a fault. Its own message stays here, as it may name an entry or a path.</summary>
    public static RefusalException Of(Exception fault) => fault switch
    {
        RefusalException refusal => refusal,
        BadHttpRequestException { StatusCode: Status413PayloadTooLarge } => new(Status413PayloadTooLarge, "Too large", "That is more than the server takes."),
        BadHttpRequestException or InvalidDataException => BadInput("The request could not be read."),
        _ => new(Status500InternalServerError, "Something went wrong", "The server could not finish that. Please try again."),
    };
}
