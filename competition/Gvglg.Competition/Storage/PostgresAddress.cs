using System.Text.RegularExpressions;
using Gvglg.Vgdl;
using Npgsql;

namespace Gvglg.Competition.Storage;

/// <summary>
/// Reads where a PostgreSQL database is: in Npgsql's form, or in either of the two that psql takes. No message repeats
/// a value, as it may be a password.
/// </summary>
internal static partial class PostgresAddress
{
    // psql's keys, where Npgsql's differ by more than spaces and case.
    private static readonly Dictionary<string, string> NpgsqlKeys = new()
    {
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["hostaddr"] = "Host",
        ["connect_timeout"] = "Timeout",
        ["fallback_application_name"] = "Application Name",
        ["target_session_attrs"] = "Target Session Attributes",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["keepalives"] = "TCP Keepalive",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
    };

    /// <exception cref="InputException">It is in none of the forms, or has an unknown key or a wrong value.</exception>
    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        // By default Npgsql looks for Kerberos, and complains on standard error where it is not installed.
        var settings = new NpgsqlConnectionStringBuilder { GssEncryptionMode = GssEncryptionMode.Disable };
        foreach (var (key, value) in Pairs(text.Trim()))
        {
            Set(settings, key, value);
        }

        return string.IsNullOrEmpty(settings.Host) ? throw Unreadable() : settings;
    }

    private static IEnumerable<(string Key, string Value)> Pairs(string text)
    {
        if (Url().Match(text) is { Success: true } url)
        {
            return PairsOfUrl(url);
        }

        if (Words().Match(text) is { Success: true } words && words.Groups["key"].Captures.Count > 1)
        {
            return words.Groups["key"].Captures.Zip(
                words.Groups["value"].Captures, (key, value) => (key.Value, Escape().Replace(value.Value, "$1")));
        }

        try
        {
            var pairs = new System.Data.Common.DbConnectionStringBuilder { ConnectionString = text };
            return [.. pairs.Keys.Cast<string>().Select(key => (key, (string)pairs[key]))];
        }
        catch (ArgumentException)
        {
            throw Unreadable();
        }
    }

    private static IEnumerable<(string Key, string Value)> PairsOfUrl(Match url)
    {
        var parts = ((string[])["user", "password", "host", "port", "dbname"])
            .Select(key => (Key: key, url.Groups[key].Value)).Where(part => part.Value != "");
        var query = url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2) is [var key, var value] ? (Key: key, Value: value) : throw Unreadable());
        return parts.Concat(query).Select(pair => (pair.Key, Uri.UnescapeDataString(pair.Value)));
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string key, string value)
    {
        var name = NpgsqlKeys.GetValueOrDefault(key, key.Replace("_", ""));
        if (!settings.ContainsKey(name))
        {
            throw PlainKey().IsMatch(key)
                ? new InputException($"The database's address has the unknown key '{key}'. Correct it or drop it.")
                : Unreadable();
        }

        try
        {
            settings[name] = key switch
            {
                "sslmode" => value.Replace("-", ""),
                "keepalives" => value != "0",
                _ => value,
            };
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException)
        {
            throw new InputException($"The database's address has a value that '{key}' cannot take.");
        }
    }

    private static InputException Unreadable() => new("The database must be a PostgreSQL connection string, such as "
        + "\"Host=HOST;Database=NAME;Username=USER\" or postgresql://USER@HOST/NAME.");

    // A list of hosts keeps its ports, which Npgsql reads there.
    [GeneratedRegex("""
        ^postgres(ql)?://
        ( (?<user>[^:/?]*) (:(?<password>[^?]*))? @ )?
        ( (?<host>[^/?@]*,[^/?@]*) | ( \[(?<host>[^\]]*)\] | (?<host>[^:/?@]*) ) (:(?<port>\d*))? )
        ( /(?<dbname>[^/?]*) /? )?
        ( \?(?<query>.*) )? $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Url();

    // As in: host=db dbname=contest password='two words'
    [GeneratedRegex("""
        ^( (?<key>[a-z_]+) \s*=\s* ( '(?<value>([^'\\]|\\.)*)' | (?<value>[^\s';]+) ) (\s+|$) )+ $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Words();

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    [GeneratedRegex("^[A-Za-z_ ]{1,40}$")]
    private static partial Regex PlainKey();
}
