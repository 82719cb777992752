// By default Next.js looks for upgrades on the network, and writes files about them.
export default { agentRules: false, experimental: { agentUpgrade: false } };
