using Gvglg.Competition.Storage;
using Gvglg.Vgdl;
using Npgsql;

namespace Gvglg.Competition.Tests;

internal sealed class PostgresAddressTests
{
    [TestCase("postgresql://judge:p%40ss@db.example:6000/contest?sslmode=verify-full",
        "Host=db.example;Port=6000;Database=contest;Username=judge;Password=p@ss;SSL Mode=VerifyFull")]
    [TestCase("postgres://db/contest?connect_timeout=7&application_name=my%20run&channel_binding=require",
        "Host=db;Database=contest;Timeout=7;Application Name=my run;Channel Binding=Require")]
    [TestCase("postgresql://judge@/contest?host=/run/postgresql&password=a+b",
        "Host=/run/postgresql;Database=contest;Username=judge;Password=a+b")]
    [TestCase("postgresql://[::1]:6000/contest?sslrootcert=ca.pem&sslcert=me.pem&sslkey=me.key&keepalives=1",
        "Host=::1;Port=6000;Database=contest;Root Certificate=ca.pem;SSL Certificate=me.pem;SSL Key=me.key;"
        + "TCP Keepalive=true")]
    [TestCase("postgresql://one:1,two:2/contest?target_session_attrs=read-write&keepalives_idle=9&passfile=secrets",
        "Host=one:1,two:2;Database=contest;Target Session Attributes=read-write;TCP Keepalive Time=9;Passfile=secrets")]
    [TestCase(@"host=db dbname=contest user=judge password='it\'s two'",
        "Host=db;Database=contest;Username=judge;Password=\"it's two\"")]
    [TestCase("Server=db;User Id=judge;Password='a;b c=d';SslMode=Require",
        "Host=db;Username=judge;Password='a;b c=d';SSL Mode=Require")]
    public void AnAddressIsReadAsNpgsqlsForm(string address, string expected) => Assert.That(
        Pairs(PostgresAddress.Parse(address)),
        Is.EquivalentTo(Pairs(new NpgsqlConnectionStringBuilder($"{expected};GSS Encryption Mode=Disable"))));

    [TestCase("swordfish", "must be a PostgreSQL connection string")]
    [TestCase("Password=swordfish", "must be a PostgreSQL connection string")]
    [TestCase("Hots=db;Password=swordfish", "unknown key 'hots'")]
    [TestCase("postgresql://judge:swordfish@db/contest?colour=red", "unknown key 'colour'")]
    [TestCase("postgresql://db/contest?connect_timeout=swordfish", "'connect_timeout' cannot take")]
    [TestCase("postgresql://judge:sword?swordfish@db/contest", "must be a PostgreSQL connection string")]
    public void ABadAddressIsRefusedByItsKeyAndNoValueIsRepeated(string address, string message) => Assert.That(
        () => PostgresAddress.Parse(address),
        Throws.TypeOf<InputException>().With.Message.Contains(message).And.Message.Not.Contains("swordfish"));

    private static string[] Pairs(NpgsqlConnectionStringBuilder settings) =>
        [.. settings.Keys.Select(key => $"{key}={settings[key]}")];
}
