import { type APIChannel, type APIGuild, type APIGuildMember, PermissionFlagsBits, Routes } from 'discord.js'
import type { Api } from './api.ts'
import { isRefusal } from './errors.ts'

const MANAGING = PermissionFlagsBits.Administrator | PermissionFlagsBits.ManageGuild

export function mayManage(permissions: string): boolean {
  return (BigInt(permissions) & MANAGING) !== 0n
}

/** Whether the person owns the channel's server, or has a role that may manage it. */
export async function managesServer(api: Api, channelId: string, userId: string): Promise<boolean> {
  try {
    const channel = await api.get<APIChannel>(Routes.channel(channelId))
    if (!('guild_id' in channel && channel.guild_id)) return false
    const guild = await api.get<APIGuild>(Routes.guild(channel.guild_id))
    if (guild.owner_id === userId) return true
    const member = await api.get<APIGuildMember>(Routes.guildMember(guild.id, userId))
    // The role that everyone has shares the server's id, and is not listed on the member.
    return guild.roles.some((role) => [guild.id, ...member.roles].includes(role.id) && mayManage(role.permissions))
  } catch (error) {
    if (isRefusal(error)) return false
    throw error
  }
}
