using System.Net;
using System.Net.NetworkInformation;

namespace Gvglg.Site;

/// <summary>A site may listen on every address, as 0.0.0.0, but a link has to name one.</summary>
internal static class Addresses
{
    public static IPAddress ForThisMachine(IPAddress listening) => IsEvery(listening) ? IPAddress.Loopback : listening;

    /// <summary>Prefers the network that has a way out, since the others are often those of containers.</summary>
    public static IPAddress ForOtherMachines(IPAddress listening) => !IsEvery(listening) ? listening : (
        from card in NetworkInterface.GetAllNetworkInterfaces()
        where card.OperationalStatus is OperationalStatus.Up or OperationalStatus.Unknown
        let network = card.GetIPProperties()
        from address in network.UnicastAddresses.Select(own => own.Address)
        where !IPAddress.IsLoopback(address) && !address.IsIPv6LinkLocal
        where address.AddressFamily == listening.AddressFamily || listening.Equals(IPAddress.IPv6Any)
        orderby network.GatewayAddresses.Count == 0, address.AddressFamily
        select address).FirstOrDefault(IPAddress.Loopback);

    private static bool IsEvery(IPAddress address) =>
        address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);
}
