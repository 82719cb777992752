export { type DeviceBindingOptions, deviceBinding } from "./device-binding.ts";
